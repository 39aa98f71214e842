/** A whole page without a fault of its own. */
export const page = (body, head = '') =>
  `<!DOCTYPE html><html lang="en"><head><title>t</title>${head}</head><body>${body}</body></html>`
