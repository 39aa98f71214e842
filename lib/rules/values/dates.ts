import type {Flaw, Syntax} from './syntax.js'

// https://html.spec.whatwg.org/#dates-and-times

const year = String.raw`(?<year>\d{4,})`
const month = '(?<month>0[1-9]|1[0-2])'
const day = String.raw`(?<day>\d\d)`
const clock = String.raw`(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?`
const zone = String.raw`(?:Z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)`
const fullDate = `${year}-${month}-${day}`
const seconds = String.raw`\d+(?:\.\d{1,3})?`

const forms = {
  year,
  month: `${year}-${month}`,
  date: fullDate,
  yearless: `(?:--)?${month}-${day}`,
  week: String.raw`${year}-W(?<week>\d\d)`,
  time: clock,
  zone,
  local: `${fullDate}[T ]${clock}`,
  global: `${fullDate}[T ]${clock}${zone}`,
  duration: String.raw`P(?=.)(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:${seconds}S)?)?`,
  looseDuration: String.raw`\s*(?:(?:\d+\s*[WwDdHhMm]|${seconds}\s*[Ss])\s*){1,5}`
}

function isLeap(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
}

function daysIn(year: number, month: number): number {
  if (month === 2) return isLeap(year) ? 29 : 28
  return [4, 6, 9, 11].includes(month) ? 30 : 31
}

function weeksIn(year: number): number {
  // The calendar repeats every 400 years, which keeps any year within the reach of `Date`.
  const firstDay = new Date(Date.UTC(2000 + (year % 400), 0, 1)).getUTCDay()
  return firstDay === 4 || (firstDay === 3 && isLeap(year)) ? 53 : 52
}

/** A date without a year may be the 29th of February, so it is tried in a leap year. */
function exists({year = '2000', month, day, week}: Record<string, string | undefined>): boolean {
  const within = (text: string, most: number): boolean => Number(text) >= 1 && Number(text) <= most
  if (Number(year) === 0) return false
  if (week) return within(week, weeksIn(Number(year)))
  return !day || within(day, daysIn(Number(year), Number(month)))
}

function anyOf(names: (keyof typeof forms)[], examples: string): Syntax {
  let patterns: RegExp[] | undefined
  return (text): Flaw | undefined => {
    patterns ??= names.map((name) => new RegExp(`^${forms[name]}$`))
    for (const pattern of patterns) {
      const match = pattern.exec(text)
      if (match) return exists(match.groups ?? {}) ? undefined : {expected: 'real-date'}
    }
    return {expected: 'date-form', detail: examples}
  }
}

export const date = anyOf(['date'], '`2031-05-17`')
export const yearAndMonth = anyOf(['month'], '`2031-05`')
export const week = anyOf(['week'], '`2031-W20`')
export const time = anyOf(['time'], '`09:30`, `09:30:15`')
export const localDateTime = anyOf(['local'], '`2031-05-17T09:30`')
export const dateOfEdit = anyOf(['date', 'global'], '`2031-05-17`, `2031-05-17T09:30Z`')
export const anyDateOrTime = anyOf(
  Object.keys(forms) as (keyof typeof forms)[],
  '`2031-05-17`, `09:30`, `2031-05-17T09:30+02:00`, `PT2H30M`'
)
