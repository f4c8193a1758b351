// Reads types. TASTy has each in two shapes: the tree that the source wrote, and the type that the compiler inferred.
import { type Bounds, type LibraryType, type TypeParameter, packageMember } from '../declarations';
import { constantType } from './constants';
import { applied, intersection, isMember, refined, union, UNKNOWN } from './known-types';
import { referenceType } from './references';
import type { Scope } from './scope';
import { Tag } from './tags';
import type { Tree, Trees } from './trees';
import { boundsOf, lambdaType } from './type-parameters';

/** What lies deeper in a type is left unknown, which also keeps all that walk a type within their stack. */
const DEEPEST_TYPE = 64;

/** What follows the name of a type or a type parameter. */
export interface TypeDefinition extends Bounds {
  readonly parameters: readonly TypeParameter[];
  readonly alias?: LibraryType | undefined;
}

/** A place in a signature, from which types are read. */
export class TypeReader {
  constructor(
    readonly trees: Trees,
    readonly scope: Scope,
    private readonly depth: number = 0,
  ) {}

  get isTooDeep(): boolean {
    return this.depth > DEEPEST_TYPE;
  }

  inside(scope: Scope): TypeReader {
    return new TypeReader(this.trees, scope, this.depth);
  }

  deeper(): TypeReader {
    return new TypeReader(this.trees, this.scope, this.depth + 1);
  }

  type(tree: Tree): LibraryType {
    return this.isTooDeep ? UNKNOWN : this.deeper().read(this.trees.unshared(tree));
  }

  /** The type of a value parameter; of one element, if it is repeated. */
  parameterType(tree: Tree): { type: LibraryType; isRepeated: boolean } {
    const whole = this.trees.unshared(tree);
    const isByName = whole.tag === Tag.ByNameTree || whole.tag === Tag.ByNameType;
    const element = this.repeatedElement(isByName ? this.trees.first(whole) : whole);
    if (!element) return { type: this.type(whole), isRepeated: false };
    return { type: isByName ? { kind: 'byName', type: element } : element, isRepeated: true };
  }

  /** The class that a parent or an annotation names, be it through a call of its constructor. */
  instantiated(written: Tree): LibraryType {
    const { trees } = this;
    let tree = trees.unshared(written);
    let typeArguments: readonly Tree[] = [];
    for (; CALLS.has(tree.tag); tree = trees.first(tree))
      if (tree.tag === Tag.TypeApply) typeArguments = trees.children(tree).slice(1);
    const isSelected = tree.tag === Tag.SelectIn || tree.tag === Tag.Select;
    if (!isSelected || trees.first(tree).tag !== Tag.New) return this.type(tree);
    const named = this.type(trees.first(trees.first(tree)));
    if (named.kind !== 'member' || typeArguments.length === 0) return named;
    // The arguments are those of the constructor's class, and the source may have named an alias of it.
    const owner = tree.tag === Tag.SelectIn ? this.type(trees.second(tree)) : named;
    const base = 'name' in owner && owner.name === named.name ? named : owner;
    return applied(base, this.types(typeArguments));
  }

  private types(trees: readonly Tree[]): LibraryType[] {
    return trees.map((tree) => this.type(tree));
  }

  private read(tree: Tree): LibraryType {
    const { trees } = this;
    switch (tree.tag) {
      case Tag.Ident:
      case Tag.IdentTree:
      case Tag.SingletonTree:
      case Tag.AnnotatedType:
      case Tag.AnnotatedTree:
      case Tag.FlexibleType:
      case Tag.RecursiveType:
        return this.type(trees.first(tree));
      // A path may start with an inlined call, as `quotes.reflect` does.
      case Tag.Inlined:
        return this.type(trees.first(tree));
      case Tag.Typed:
        return this.type(trees.second(tree));
      case Tag.AppliedType:
      case Tag.AppliedTree: {
        const [base = UNKNOWN, ...args] = this.types(trees.children(tree));
        return applied(isRepeatedClass(base) ? packageMember('scala.collection.immutable', 'Seq') : base, args);
      }
      case Tag.AndType:
        return intersection(this.types([trees.first(tree), trees.second(tree)]));
      case Tag.OrType:
        return union(this.types([trees.first(tree), trees.second(tree)]));
      case Tag.RefinedType:
        return refined(this.type(trees.first(tree)), [trees.nameOf(tree).text]);
      case Tag.RefinedTree: {
        const members = trees.children(tree).slice(1);
        const names = members.map((member) => trees.nameOf(member).text);
        return refined(this.type(trees.first(tree)), names);
      }
      case Tag.ByNameType:
      case Tag.ByNameTree:
        return { kind: 'byName', type: this.type(trees.first(tree)) };
      case Tag.BoundsType:
      case Tag.BoundsTree: {
        const { alias, parameters, lower, upper } = boundsOf(this, tree);
        return parameters.length > 0 ? { kind: 'wildcard' } : (alias ?? { kind: 'wildcard', lower, upper });
      }
      case Tag.LambdaType:
      case Tag.LambdaTree:
        return lambdaType(this, tree);
      default:
        return (
          referenceType(trees, tree, this.scope, (prefix) => this.type(prefix)) ?? constantType(trees, tree) ?? UNKNOWN
        );
    }
  }

  /** `A*` is `Seq[A] @Repeated` in a parameter that the source wrote, and `<repeated>[A]` in a generated one. */
  private repeatedElement(parameterType: Tree): LibraryType | undefined {
    const { trees } = this;
    let tree = parameterType;
    let isAnnotated = false;
    for (; tree.tag === Tag.AnnotatedTree || tree.tag === Tag.AnnotatedType; tree = trees.first(tree))
      isAnnotated ||= isMember(this.instantiated(trees.second(tree)), 'scala.annotation.internal', 'Repeated');
    if (tree.tag !== Tag.AppliedTree && tree.tag !== Tag.AppliedType) return undefined;
    if (!isAnnotated && !isRepeatedClass(this.type(trees.first(tree)))) return undefined;
    const element = this.type(trees.second(tree));
    return element.kind === 'wildcard' ? (element.upper ?? packageMember('scala', 'Any')) : element;
  }
}

/** The first child of each leads on to the constructor. Named arguments and defaults put the call into a block. */
const CALLS: ReadonlySet<number> = new Set([Tag.Apply, Tag.TypeApply, Tag.Block, Tag.Inlined, Tag.Typed]);

const isRepeatedClass = (type: LibraryType): boolean => isMember(type, 'scala', '<repeated>');
