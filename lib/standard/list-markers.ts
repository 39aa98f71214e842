const romanSteps = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1
})

/** The numeral that an `ol` with this `type` shows for a value: `iv` for 4 with `i`. */
export function numeralOf(value: number, type: string): string {
  if (value < 1 || value > 3999 || !/^[ai]$/i.test(type)) return String(value)
  const numeral = /a/i.test(type) ? letters(value) : roman(value)
  return /[AI]/.test(type) ? numeral.toUpperCase() : numeral
}

function letters(value: number): string {
  let numeral = ''
  for (let rest = value; rest > 0; rest = Math.floor((rest - 1) / 26))
    numeral = String.fromCharCode(97 + ((rest - 1) % 26)) + numeral
  return numeral
}

function roman(value: number): string {
  let numeral = ''
  let rest = value
  for (const [digits, step] of romanSteps) {
    numeral += digits.repeat(Math.floor(rest / step))
    rest %= step
  }
  return numeral
}
