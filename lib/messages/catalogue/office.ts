export const officeRules = {}
