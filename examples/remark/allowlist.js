/** What Markdown, GFM, a highlighter and KaTeX write, and nothing that runs or embeds. */
export const allowlist = {
  tags: `
    h1 h2 h3 h4 h5 h6 p br hr blockquote pre code ul ol li a img em strong del sub sup span
    table thead tbody tr th td input section
    math semantics annotation mrow mi mn mo mtext mspace msub msup msubsup mfrac msqrt mroot
    mover munder munderover mtable mtr mtd mstyle mpadded mphantom menclose svg path line`,
  attributes: {
    '*': `
      id class title aria-* data-footnote* mathvariant mathcolor mathbackground mathsize
      displaystyle scriptlevel`,
    a: 'href',
    img: 'src alt',
    ol: 'start',
    th: 'align',
    td: 'align',
    input: 'type checked disabled',
    pre: 'tabindex data-language',
    math: 'xmlns display',
    annotation: 'encoding',
    mo: 'fence separator stretchy lspace rspace minsize maxsize',
    mspace: 'width height linebreak',
    mfrac: 'linethickness',
    mover: 'accent',
    munder: 'accentunder',
    mtable: 'width row* column*',
    mtd: 'width',
    mpadded: 'width height depth lspace voffset',
    menclose: 'notation',
    svg: 'xmlns width height viewBox preserveAspectRatio',
    path: 'd',
    line: 'x1 y1 x2 y2 stroke-width'
  },
  cssProperties: `
    color background-color font-style font-weight text-decoration overflow-x
    width min-width height top bottom left position vertical-align margin* padding* border*`,
  // remark-rehype prefixes the ids of footnotes itself, all but that of their heading.
  idPrefix: ''
}
