export const accessibilityRules = {}
