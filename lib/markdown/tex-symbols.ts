/** Reads pairs such as `α alpha` into a map from the character to its TeX command. */
function commands(pairs: string): Map<string, string> {
  return new Map(
    [...pairs.matchAll(/(\S+) (\S+)/g)].map(([, sign = '', name]) => [sign, `\\${name} `])
  )
}

/**
 * Other characters stay as they are, which KaTeX and MathJax read. Those that mean something to
 * Markdown or HTML, such as `<`, `|`, `*` and `[`, all have a command here.
 */
export const symbols = new Map([
  ...commands(`α alpha β beta γ gamma δ delta ϵ epsilon ε varepsilon ζ zeta η eta θ theta ϑ vartheta
    ι iota κ kappa λ lambda μ mu µ mu ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon ϕ phi
    φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta ∆ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi
    Ψ Psi Ω Omega ∑ sum ∏ prod ∐ coprod ∫ int ∬ iint ∭ iiint ∮ oint ⋃ bigcup ⋂ bigcap ⋁ bigvee
    ⋀ bigwedge ± pm ∓ mp × times ÷ div · cdot ⋅ cdot ∙ cdot ∘ circ * ast ∗ ast ≤ le ≥ ge ≠ ne
    ≈ approx ≡ equiv ≅ cong ∼ sim ~ sim ∝ propto ≪ ll ≫ gg < lt > gt ∞ infty ∂ partial ∇ nabla
    ∀ forall ∃ exists ∅ emptyset ∈ in ∉ notin ⊂ subset ⊃ supset ⊆ subseteq ⊇ supseteq ∪ cup ∩ cap
    ∧ wedge ∨ vee ¬ neg → to ← leftarrow ↔ leftrightarrow ⇒ Rightarrow ⇐ Leftarrow ⇔ Leftrightarrow
    … ldots ⋯ cdots ⋮ vdots ⋱ ddots ⊥ perp ∠ angle ℏ hbar | vert ‖ Vert { lbrace } rbrace [ lbrack
    ] rbrack ⟨ langle ⟩ rangle 〈 langle 〉 rangle ⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil \\ backslash`),
  ...[...'#$%&_'].map((sign): [string, string] => [sign, `\\${sign}`]),
  ...Object.entries({
    '−': '-',
    '′': "'",
    '^': '\\hat{}',
    '`': '\\grave{}',
    '\u00A0': '\\ ',
    '\u2061': '',
    '\u2062': ''
  })
])

export const marksAbove = commands(`^ hat ~ tilde ¯ overline ‾ overline ˙ dot ¨ ddot ˇ check ˘ breve
  ´ acute \` grave → vec ← overleftarrow ↔ overleftrightarrow ⏞ overbrace`)

export const marksBelow = commands('_ underline ⏟ underbrace')

export const alphabets =
  commands(`normal mathrm bold mathbf bold-italic boldsymbol double-struck mathbb
  script mathcal fraktur mathfrak sans-serif mathsf monospace mathtt`)

/** The functions that TeX has a command for. */
export const functionName =
  /^(?:(?:arc)?(?:sin|cos|tan)|(?:sin|cos|tan|cot)h|cot|sec|csc|exp|log|ln|lg|lim|min|max|sup|inf|det|dim|gcd|arg)$/
