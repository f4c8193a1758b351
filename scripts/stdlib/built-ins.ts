// What the compilers make up and no archive holds: whole classes, and parents and members of those that they read.
import {
  type Declaration,
  type LibraryModifier,
  type LibraryType,
  type MethodDeclaration,
  type ParameterList,
  type TemplateDeclaration,
  type TypeParameter,
  packageMember,
} from '../../src/libraries/declarations';
import { isTemplate, keyOf, type Layer, partsOfKey } from './layer';
import { joinPackageObjects } from './read';

const MAX_ARITY = 22;

/** A qualified name is a class, and a simple one a type parameter. */
function type(name: string, ...args: LibraryType[]): LibraryType {
  const dot = name.lastIndexOf('.');
  if (dot < 0) return { kind: 'parameter', name };
  const base = packageMember(name.slice(0, dot), name.slice(dot + 1));
  return args.length > 0 ? { kind: 'applied', base, args } : base;
}

const ANY = type('scala.Any');
const BOOLEAN = type('scala.Boolean');
const INT = type('scala.Int');
const MATCHABLE = type('scala.Matchable');
const OBJECT = type('java.lang.Object');
const STRING = type('java.lang.String');

const parameter = (name: string, variance: TypeParameter['variance'] = ''): TypeParameter => ({
  name,
  variance,
  parameters: [],
});

function list(types: readonly LibraryType[], keyword: ParameterList['keyword'] = ''): ParameterList {
  return {
    keyword,
    parameters: types.map((each, i) => ({ name: `x$${i + 1}`, type: each, isRepeated: false, hasDefault: false })),
  };
}

function method(
  name: string,
  lists: ParameterList[],
  result: LibraryType,
  modifiers: LibraryModifier[] = ['final'],
): MethodDeclaration {
  return { kind: 'def', name, modifiers, typeParameters: [], lists, result };
}

const generic = (plain: MethodDeclaration): MethodDeclaration => ({ ...plain, typeParameters: [parameter('T0')] });

function template(kind: 'class' | 'trait', name: string, rest: Partial<TemplateDeclaration>): TemplateDeclaration {
  return { kind, name, modifiers: [], typeParameters: [], parents: [], members: [], ...rest };
}

/** The members that both `Any` and `Object` have, and no class file. */
function equalities(hashLists: ParameterList[]): Declaration[] {
  return [method('==', [list([ANY])], BOOLEAN), method('!=', [list([ANY])], BOOLEAN), method('##', hashLists, INT)];
}

class Patcher {
  readonly layer: Map<string, readonly Declaration[]>;

  /** What is changed is taken from `below` if this layer lacks it. */
  constructor(
    layer: Layer,
    private readonly below: readonly Layer[] = [],
  ) {
    this.layer = new Map(layer);
  }

  entry(packageName: string, name: string): readonly Declaration[] {
    const key = keyOf(packageName, name);
    const found = [this.layer, ...this.below].find((layer) => layer.has(key))?.get(key);
    if (!found) throw new Error(`No archive has ${packageName}.${name}`);
    return found;
  }

  add(...declarations: Declaration[]): void {
    for (const declaration of declarations) this.layer.set(keyOf('scala', declaration.name), [declaration]);
  }

  /** Changes a class, or the object if there is no class. */
  change(packageName: string, name: string, changes: (old: TemplateDeclaration) => Partial<TemplateDeclaration>): void {
    const all = this.entry(packageName, name);
    const old = all.filter(isTemplate).find(({ kind }) => kind !== 'object' || all.length === 1);
    this.layer.set(
      keyOf(packageName, name),
      all.map((each) => (old && each === old ? { ...old, ...changes(old) } : each)),
    );
  }
}

export function completeJdk(layer: Layer): Layer {
  const jdk = new Patcher(layer);
  const added = [
    ...equalities([]),
    ...['eq', 'ne'].map((name) => method(name, [list([OBJECT])], BOOLEAN)),
    generic(method('synchronized', [list([type('T0')])], type('T0'))),
  ];
  jdk.change('java.lang', 'Object', ({ members }) => ({ parents: [ANY], members: [...members, ...added] }));
  jdk.change('java.lang', 'String', ({ members }) => ({ members: [...members, method('+', [list([ANY])], STRING)] }));
  // A value class may extend these.
  for (const [packageName, name] of [
    ['java.lang', 'Comparable'],
    ['java.lang', 'Cloneable'],
    ['java.io', 'Serializable'],
  ] as const)
    jdk.change(packageName, name, () => ({ parents: [ANY] }));
  return jdk.layer;
}

export function completeScala2(layer: Layer, version: '2.12' | '2.13'): Layer {
  const scala = new Patcher(layer);
  const members = [
    ...equalities(version === '2.12' ? [list([])] : []),
    generic(method('asInstanceOf', [], type('T0'))),
    generic(method('isInstanceOf', [], BOOLEAN)),
    method('equals', [list([ANY])], BOOLEAN, []),
    method('hashCode', [list([])], INT, []),
    method('toString', [list([])], STRING, []),
    method('getClass', [list([])], type('java.lang.Class', { kind: 'wildcard' }), ['abstract']),
  ];
  const sequence = version === '2.12' ? 'scala.collection.Seq' : 'scala.collection.immutable.Seq';
  scala.add(
    template('class', 'Any', { modifiers: ['abstract'], members }),
    { kind: 'type', name: 'AnyRef', modifiers: [], typeParameters: [], alias: OBJECT },
    template('class', 'Nothing', { modifiers: ['final', 'abstract'], parents: [ANY] }),
    template('class', 'Null', { modifiers: ['final', 'abstract'] }),
    template('trait', 'Singleton', { parents: [ANY] }),
    template('class', '<repeated>', { typeParameters: [parameter('T0', '+')], parents: [type(sequence, type('T0'))] }),
  );
  return scala.layer;
}

/** An entry hides that of the same name in `below`, so what Scala 3 changes there is repeated whole. */
export function completeScala3(layer: Layer, below: readonly Layer[]): Layer {
  const scala = new Patcher(layer, below);
  scala.add(
    template('class', 'AnyKind', { modifiers: ['final', 'abstract'] }),
    template('trait', 'Matchable', { parents: [ANY] }),
  );
  const ofAny = new Set(
    scala
      .entry('scala', 'Any')
      .filter(isTemplate)
      .flatMap(({ members }) => members.map(({ name }) => name)),
  );
  const withoutThoseOfAny = ({ members }: TemplateDeclaration): Partial<TemplateDeclaration> => ({
    parents: [ANY, MATCHABLE],
    members: members.filter(({ name }) => !ofAny.has(name)),
  });
  scala.change('java.lang', 'Object', withoutThoseOfAny);
  scala.change('scala', 'AnyVal', withoutThoseOfAny);
  for (let arity = 0; arity <= MAX_ARITY; arity++) scala.add(contextFunction(arity));
  for (let arity = 1; arity <= MAX_ARITY; arity++)
    scala.change('scala', `Tuple${arity}`, ({ typeParameters, parents }) => ({
      parents: [asPairs(typeParameters), ...parents.slice(1)],
    }));
  for (const name of ['Predef', 'language']) {
    const patches = scala
      .entry('scala.runtime.stdLibPatches', name)
      .filter(isTemplate)
      .flatMap(({ members }) => members);
    scala.change('scala', name, ({ members }) => ({ members: patched(members, patches) }));
  }
  for (const [key, own] of layer) {
    if (partsOfKey(key).name === 'package')
      scala.layer.set(key, joinPackageObjects([...below.flatMap((each) => each.get(key) ?? []), ...own]));
  }
  scala.change('scala', 'package', ({ members }) => ({
    members: [...members, operator('&', 'intersection'), operator('|', 'union')],
  }));
  return scala.layer;
}

function contextFunction(arity: number): Declaration {
  const inputs = Array.from({ length: arity }, (_, i) => `T${i + 1}`);
  return template('trait', `ContextFunction${arity}`, {
    typeParameters: [...inputs.map((name) => parameter(name, '-')), parameter('R', '+')],
    members: [
      method(
        'apply',
        [
          list(
            inputs.map((name) => type(name)),
            'using',
          ),
        ],
        type('R'),
        ['abstract'],
      ),
    ],
  });
}

/** `T1 *: T2 *: EmptyTuple`. */
function asPairs(elements: readonly TypeParameter[]): LibraryType {
  return elements.reduceRight((rest, { name }) => type('scala.*:', type(name), rest), type('scala.EmptyTuple'));
}

function operator(name: string, kind: 'intersection' | 'union'): Declaration {
  const alias = { kind, parts: [type('A'), type('B')] };
  return { kind: 'type', name, modifiers: [], typeParameters: [parameter('A', '+'), parameter('B', '+')], alias };
}

/** A patch replaces the members of its name, but adds to an object. */
function patched(members: readonly Declaration[], patches: readonly Declaration[]): Declaration[] {
  const kept = members.filter((member) => !patches.some(({ name }) => name === member.name));
  const merged = patches.map((patch) => {
    const old = members.filter(isTemplate).find(({ name }) => name === patch.name);
    return old && isTemplate(patch) ? { ...old, members: patched(old.members, patch.members) } : patch;
  });
  return [...kept, ...merged];
}
