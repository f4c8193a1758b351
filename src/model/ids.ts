export const RULE_IDS = [
  'erasure-clash',
  'default-clash',
  'ambiguous-eta',
  'reordered-override',
  'ambiguous-overload',
  'dead-default',
  'result-only-overload',
  'unused-suppression',
] as const;
export type RuleId = (typeof RULE_IDS)[number];

export const FORM_IDS = [
  'target-name',
  'dummy-implicit',
  'magnet',
  'typeclass',
  'forwarders',
  'typed-lambda',
  'reorder',
  'rename',
  'drop-default',
  'name-given',
] as const;
export type FormId = (typeof FORM_IDS)[number];

export type Level = 'error' | 'warning' | 'info';
