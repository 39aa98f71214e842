export const repairRules = {}
