declare module 'css-tree/tokenizer' {
  export function tokenize(
    source: string,
    onToken: (type: number, start: number, end: number) => void
  ): void
  export const tokenTypes: typeof import('css-tree').tokenTypes
}
