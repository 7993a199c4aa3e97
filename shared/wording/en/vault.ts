// What the vault, its imports and its audit log report.
export const vault = {
  practiceModel: (model: string): string => `${model} (practice key)`,
};
