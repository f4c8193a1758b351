// Applies settings in order, as sbt does, to learn what `scalaVersion` and `crossScalaVersions` come to.
import type { BuildCode } from '../code/definitions';
import { evaluate } from '../code/evaluate';
import { codeOf, type Snippet } from '../code/snippets';
import { either, NOT_UNDERSTOOD, unsure, type Value } from '../code/values';
import { isBuildScope, type Key, type Setting } from './statements';

const KEY_VALUE = /^\(?(?:([\w.`-]+)\s*\/\s*)?(scalaVersion|crossScalaVersions)(?:\s+in\s+(\w+))?\)?\.value$/;

/** The keys of one module, or of `ThisBuild`. */
export class Keys {
  /** For each key that is being worked out, its value so far: a setting may refer to that. */
  private readonly earlier = new Map<Key, readonly Value[] | undefined>();

  constructor(
    private readonly code: BuildCode,
    private readonly settings: readonly Setting[],
    private readonly inherited: Keys | undefined,
    private readonly ofModule: (name: string) => Keys | undefined,
  ) {}

  sets(key: Key): boolean {
    return this.settings.some(({ statement, isConditional }) => statement.key === key && !isConditional);
  }

  /** Nothing if the build never sets it. */
  get(key: Key): readonly Value[] | undefined {
    if (this.earlier.has(key)) return this.earlier.get(key);
    const rows = key === 'scalaVersion' ? this.get('row') : undefined;
    let values = rows ? unsure(rows) : this.inherited?.get(key);
    for (const setting of this.settings.filter(({ statement }) => statement.key === key)) {
      this.earlier.set(key, values);
      const applied = this.apply(values ?? [], setting);
      const otherwise = values ?? (key === 'scalaVersion' ? NOT_UNDERSTOOD : []);
      values = setting.isConditional ? either(otherwise, applied) : applied;
    }
    this.earlier.delete(key);
    return values;
  }

  private apply(before: readonly Value[], { statement: { operator, value }, call }: Setting): readonly Value[] {
    if (!value || operator === '~=') return NOT_UNDERSTOOD;
    const given = evaluate(this.code, { snippet: value, call }, (snippet) => this.referredTo(snippet));
    if (operator === ':=') return given;
    if (!operator?.startsWith('-')) return [...before, ...given];
    const isPlain =
      [...before, ...given].every(({ text }) => !text.includes('?')) && given.every(({ isSure }) => isSure);
    return isPlain ? before.filter(({ text }) => !given.some((each) => each.text === text)) : unsure(before);
  }

  private referredTo(snippet: Snippet): readonly Value[] | undefined {
    const [, prefix, key, infix] = KEY_VALUE.exec(codeOf(snippet)) ?? [];
    if (key !== 'scalaVersion' && key !== 'crossScalaVersions') return undefined;
    const scope = prefix ?? infix;
    const keys = scope === undefined ? this : isBuildScope(scope) ? (this.inherited ?? this) : this.ofModule(scope);
    return keys?.get(key) ?? keys?.get('scalaVersion') ?? NOT_UNDERSTOOD;
  }
}
