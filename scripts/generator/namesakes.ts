// Programs in which one simple name means several types: classes of several packages, aliases, renaming imports,
// nested classes and type parameters. They need not compile. They serve to compare two ways of finding the same faults.
import fc from 'fast-check';
import type { Sources } from '../compilers';
import { Dice } from './dice';

const PACKAGES = ['one', 'two'];
const DATA_NAMES = ['User', 'Item', 'Key'];
const OTHER_TYPES = ['Int', 'String', 'Any', 'Long', 'Seq[Int]', 'collection.Seq[Int]', 'java.lang.Long', 'lib.Doc'];
const TRAIT_NAMES = ['Base', 'Store', 'Slot', 'Sink'];

/** Code for these folders is built with one version alone. */
export const VERSION_FOLDERS = { '2.13': 'scala-2.13/', '3': 'scala-3/' } as const;

interface Parent {
  readonly packageName: string;
  readonly name: string;
  readonly isGeneric: boolean;
}

class ProgramWriter {
  private readonly parents: Parent[] = [];
  private readonly files: Record<string, string> = {};
  /** Few, so that a subclass often repeats its parent to the letter. */
  private readonly signatures: readonly string[];

  constructor(private readonly dice: Dice) {
    this.signatures = Array.from({ length: dice.between(1, 3) }, () => this.signature());
  }

  write(): Sources {
    const { dice, files } = this;
    for (const name of PACKAGES) files[`${name}/Data.scala`] = `package ${name}\n${this.data(name)}\n`;
    if (dice.chance(25))
      files['one/Legacy.java'] =
        `package one;\npublic class Legacy { public static class ${dice.pick(DATA_NAMES)} {} ` +
        `public interface ${dice.pick(TRAIT_NAMES)} { String put(java.util.List<String> left, int right); } }\n`;
    if (dice.chance(25))
      for (const folder of Object.values(VERSION_FOLDERS))
        files[`${folder}Compat.scala`] =
          `package one\nobject Compat { type Key = ${dice.pick(OTHER_TYPES)} }\ntrait Bridge { ${this.method()} }\n`;
    for (const name of TRAIT_NAMES)
      for (const packageName of PACKAGES) if (dice.chance(55)) this.addTemplate(packageName, name);
    return files;
  }

  private data(packageName: string): string {
    const { dice } = this;
    const aliases: string[] = [];
    const classes = DATA_NAMES.flatMap((name) => {
      const kind = dice.weighted({ none: 4, class: 6, value: 1, alias: 1, nested: 1 });
      if (kind === 'alias') aliases.push(`type ${name} = ${dice.pick(OTHER_TYPES)}`);
      if (kind === 'value') return `class ${name}(val value: Int) extends AnyVal`;
      if (kind === 'nested') return `object Outer${name} { class ${name} }`;
      return kind === 'class' ? `class ${name}` : [];
    });
    if (dice.chance(30)) aliases.push(`type Parent = ${packageName}.Base`, 'type Same[A] = A');
    return [...classes, `object \`package\` { ${aliases.join('; ')} }`].join('\n');
  }

  private type(): string {
    const { dice } = this;
    const name = dice.pick(DATA_NAMES);
    const element = dice.pick([name, name, name, 'A', 'A', `${dice.pick(PACKAGES)}.${name}`, dice.pick(OTHER_TYPES)]);
    return dice.pick([
      element,
      element,
      `List[${element}]`,
      `List[${element}]`,
      `Array[${element}]`,
      `${element} => Int`,
    ]);
  }

  private signature(): string {
    const { dice } = this;
    const generic = dice.weighted({ '': 12, '[A]': 1, '[A <: User]': 1, '[Item]': 1 });
    const first = this.type();
    return dice.pick([
      `${generic}(left: ${first})`,
      `${generic}(left: ${first})`,
      `${generic}(left: ${first}, right: Int)`,
      `${generic}(left: ${first}, right: Int = 1)`,
      `${generic}(left: ${first})(right: ${this.type()})`,
      `${generic}(left: ${first})(implicit right: ${this.type()})`,
      generic,
    ]);
  }

  private method(): string {
    const { dice } = this;
    const full = dice.chance(85) ? dice.pick(this.signatures) : this.signature();
    const drawn = dice.chance(25) ? full.replace(', right: Int = 1', '') : full;
    const signature = dice.chance(10)
      ? drawn.replace(/left|right/g, (name) => (name === 'left' ? 'right' : 'left'))
      : drawn;
    const modifier = dice.weighted({ abstract: 5, '': 4, 'override ': 4, 'private ': 1 });
    const header = `def ${dice.weighted({ put: 9, copy: 1, 'put_=': 1 })} ${signature}: ${dice.weighted({ String: 8, Int: 1, 'List[Int]': 1 })}`;
    return modifier === 'abstract' ? header : `${modifier}${header} = ???`;
  }

  private importClause(): string {
    const { dice } = this;
    const from = dice.pick([...PACKAGES, ...PACKAGES, 'lib']);
    const names = dice.chance(70) ? DATA_NAMES : TRAIT_NAMES;
    return dice.pick([
      `import ${from}.${dice.pick(names)}`,
      `import ${from}.${dice.pick(names)}`,
      `import ${from}.{${dice.pick(names)} => ${dice.pick(names)}}`,
      `import ${from}._`,
      `import ${from}.Outer${dice.pick(DATA_NAMES)}._`,
      `import one.${dice.pick(['Legacy', 'Compat'])}._`,
    ]);
  }

  private parent({ packageName, name, isGeneric }: Parent): string {
    const path = this.dice.pick([name, name, `${packageName}.${name}`, `${packageName}.${name}`]);
    const type = isGeneric ? `${path}[${this.type()}]` : path;
    return this.dice.pick([
      ...Array<string>(12).fill(type),
      `${packageName}.Parent`,
      `${packageName}.Same[${type}]`,
      'one.Bridge',
    ]);
  }

  private addTemplate(packageName: string, name: string): void {
    const { dice } = this;
    const some = (most: number, draw: () => string): string[] => Array.from({ length: dice.between(0, most) }, draw);
    const earlier = dice.shuffled(this.parents.filter((parent) => parent.name !== name));
    const parents = earlier.slice(0, dice.pick([0, 1, 1, 1, 2, 2, 3])).map((parent) => this.parent(parent));
    const typeParameter = dice.weighted({ '': 5, '[A]': 4, '[User]': 1 });
    const kind = dice.weighted({ trait: 7, 'abstract class': 2, 'case class': 1 });
    const field = kind === 'trait' ? '' : `(${dice.pick(['size', 'val put', 'var put'])}: ${this.type()})`;
    const nested = dice.weighted({ '': 12, 'class User': 1, 'type Key': 1, 'type Key = Int': 1, 'class A': 1 });
    const members = [nested, ...some(2, () => this.method())];
    if (parents[0] && dice.chance(15)) members.push(`val inner = new ${parents[0]} { ${this.method()} }`);
    this.files[`${packageName}/${name}.scala`] = [
      `package ${packageName}`,
      ...some(2, () => this.importClause()),
      `${kind} ${name}${typeParameter}${field}${parents.length > 0 ? ` extends ${parents.join(' with ')}` : ''} {`,
      ...members.filter(Boolean).map((member) => `  ${member}`),
      '}\n',
    ].join('\n');
    this.parents.push({ packageName, name, isGeneric: typeParameter !== '' });
  }
}

/** The same seed gives the same programs. */
export function generateNamesakePrograms(count: number, seed: number): Sources[] {
  return fc
    .sample(fc.gen(), { seed, numRuns: count, unbiased: true })
    .map((draw) => new ProgramWriter(new Dice(draw)).write());
}
