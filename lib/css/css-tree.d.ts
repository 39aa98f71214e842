declare module 'css-tree/tokenizer' {
  export function tokenize(
    source: string,
    onToken: (type: number, start: number, end: number) => void
  ): void
  export const tokenTypes: typeof import('css-tree').tokenTypes
  // A bundle that takes these by name can leave out that table.
  export const CDC: number,
    CDO: number,
    Colon: number,
    Comment: number,
    Function: number,
    Hash: number,
    Ident: number,
    LeftCurlyBracket: number,
    LeftParenthesis: number,
    LeftSquareBracket: number,
    RightCurlyBracket: number,
    RightParenthesis: number,
    RightSquareBracket: number,
    Semicolon: number,
    String: number,
    WhiteSpace: number
}
