/**
 * Renders HTML and extra CSS in a frame. Its sandbox stops scripts and forms, and it inherits the
 * page's content security policy, which stops requests and navigation.
 */
export function showPreview(frame, html, css) {
  const page = new DOMParser().parseFromString(html, 'text/html')
  // The policy does not cover hints to connect early, which nested frames can hold too.
  for (const element of page.querySelectorAll('link, iframe, frame')) element.remove()
  // The sandbox refuses new windows, so a click on a link leaves the preview in place.
  for (const link of page.querySelectorAll('a, area')) link.setAttribute('target', '_blank')
  // As an escape, `<` cannot end the `style` element and start markup that was not filtered above.
  const textContent = css.replace(/<(?=\/style)/gi, '\\3c ')
  page.head.prepend(Object.assign(page.createElement('style'), {textContent}))
  frame.srcdoc = page.documentElement.outerHTML
}
