// The one door through which rules, forms and the engine ask about code.

// What it means.
export { qualifierOfAccess } from './calls/access';
export { callsThroughAccessors } from './calls/accessors';
export type { Passing } from './calls/application';
export {
  isExpression,
  listsWithEvidence,
  matchArguments,
  omittedBy,
  optionalIn,
  pairLists,
  parametersFor,
  parametersPassed,
} from './calls/arguments';
export { assumingMemberOf, calleeOf, isAssignmentOperator } from './calls/callee';
export { expectedInputs } from './calls/eta-expansion';
export { type Lifted, alternativesThatFit, lacksExpectedType, liftedAt, untypedMemberAround } from './calls/liftings';
export { isConversionTarget } from './calls/reach';
export { type Resolution, type Resolved, resolveAsMeant, resolveCall, resolvedAs, targetsOf } from './calls/resolve';
export { type Calls, callsOf, unappliedCallsOf } from './calls/search';
export { fitsByShape } from './calls/shapes';
export { accepts, isAsSpecific } from './calls/specificity';
export { implementsMacro } from './calls/splices';
export { erase, eraseText, isValueClass } from './erasure/erase';
export { type Erased, comparedName, showErased } from './erasure/erased';
export { hasContestedImplicits } from './implicits/rivals';
export { type Search, searchView } from './implicits/search';
export { hasUnseenResult, hasUnseenSignature, hasUnseenType, usesUnseenLibrary } from './libraries/out-of-sight';
export {
  type Alternative,
  type Overridden,
  alternativeFor,
  alternativesOf,
  methodsOf,
  overrides,
  visibleMethods,
} from './methods/alternatives';
export { annotationsNamed } from './methods/annotations';
export { hasMethodNamed } from './methods/class-file-names';
export { contractOf } from './methods/contracts';
export { deadDefaultsOf, isAsAccessible } from './methods/dead-defaults';
export {
  caseClassApply,
  declaredMethods,
  hasVarargsForwarder,
  isDeprecated,
  isTailRecursive,
  methodOf,
  targetNameOf,
  varargsForwarderOf,
  withParameters,
} from './methods/declared';
export { type Default, defaultOf, defaultSources, optionalParameters } from './methods/defaults';
export { type Family, descendantsOf, familyAcross, familyOf, namesakesOf, templatesWith } from './methods/families';
export { javaCallersOf } from './methods/java-callers';
export { isMerged } from './methods/merged';
export { isVariadicAt, outranks, overlapOf, reopensChoice, siteWithin, takesAll } from './methods/overlap';
export {
  type ParameterNames,
  conflict,
  haveSameNames,
  misplacedNames,
  namesOf,
  orderLike,
  parentsOf,
  slotsOf,
  soundParentsOf,
  typesAllow,
} from './methods/parameter-order';
export { haveSameParameters } from './methods/same-parameters';
export { hasOwnResult, isInRefinement } from './typer/anonymous-classes';
export { type Shape, keyOfTypes, narrowsResult, shapeOf } from './methods/shapes';
export {
  acceptedType,
  boundedParametersOf,
  erasedParameters,
  erasedResult,
  erasureKey,
  parameterType,
  resultType,
  signaturePosition,
  typeParameterType,
  typedLists,
  valueTypeOf,
} from './methods/signatures';
export { declaredCount, methodNamesOf } from './methods/sources';
export { type Binding, type Position, inHeaderOf, positionAt } from './names/binding';
export { type Namespace, companionClassOf, companionObjectOf, declarationsOf, membersOf } from './names/declarations';
export { clausesOf } from './names/imports';
export { isRootClass, memberOfType } from './names/members';
export { holderOf, isImplicitValue, isStatic, referentOf, sameBinding } from './names/referents';
export { lookUp, lookUpPath, nameOf, templateAround, unknownWildcardAt } from './names/scopes';
export { simpleName } from './names/simple-names';
export { classTypeOf, thisTypeOf, widened } from './names/terms';
export { ambiguitySuspects, mayTakeOpenFunction } from './prefilter/ambiguity-suspects';
export { boundsSuspects } from './prefilter/bounds-suspects';
export { collisionSuspects, mayHaveTargetNames } from './prefilter/collision-suspects';
export { deadDefaultSuspects, defaultClashSuspects } from './prefilter/default-suspects';
export { type Group, groupsIn, ownersIn } from './prefilter/groups';
export { liftingSuspects } from './prefilter/lifting-suspects';
export { reorderingSuspects } from './prefilter/reordering-suspects';
export { valueClassesOf } from './prefilter/type-names';
export { Project, type View, perView, skimAhead } from './project';
export { PRIMITIVES, functionParts, standardClass, standardNameOf, standardType } from './standard/types';
export { callAt, isTransparent } from './typer/applications';
export { mayBeInHiddenClass } from './typer/closures';
export { isUsedAsFunction } from './typer/companions';
export {
  fitOfDefault,
  freeNamesIn,
  isConstant,
  mayUseImplicits,
  needsOwnView,
  parameterNamesIn,
  readsAlike,
  standsAlone,
} from './typer/defaults';
export { expectedTypeAt } from './typer/expected-type';
export { assuming } from './typer/memory';
export { type Local, type Occurrence, isLocal, meaningWithin, occurrencesOf } from './typer/occurrences';
export { meaningOfName, memberSelectedBy } from './typer/references';
export { isInert, isStable, isVariable } from './typer/stability';
export { positionOf, typeOf, typeWithoutExpectation } from './typer/type-of';
export { baseTypeOf } from './types/base-types';
export { holdsFunction, signatureOf } from './types/functions';
export { ancestorsOf, classesOf, derivesFrom, isFullyKnown } from './types/hierarchy';
export { isRefinedIn, resolveType, tupleType, upperBoundOf } from './types/resolve-type';
export { sameType } from './types/same-type';
export { selfTypeOf } from './types/self-types';
export { showType } from './types/show-type';
export { mapType, substitute } from './types/substitution';
export { isSubtype, isValueType, widensTo } from './types/subtyping';
export { TypeVariables, boundsFromBelow, fitToPattern } from './types/variables';

// How it is written.
export { callNamedAt, callOf, headOf, surrounding } from '../syntax/bodies/calls';
export { binderAt, bindersAt, codeOf, expressionsIn, isInPattern, nameAt } from '../syntax/bodies/code';
export { enclosingBracket, isArgumentName, mayNameArgument, tokensNamed } from '../syntax/bodies/mentions';
export { asAscription, dependsOnValue, isSimpleType, mentionsAny, onOneLine } from '../syntax/fragments';
export { hasMetProblem, headerOf } from '../syntax/headers';
export { isRightAssociative } from '../syntax/operators';
export { Token, type Tokens, continuesStatement, isArrow, isClosing, isName } from '../syntax/tokens';
export { isReserved } from '../syntax/tokens/characters';
export { tokensOf } from '../syntax/tokens/file-tokens';
export { commentsIn, tokenize } from '../syntax/tokens/lexer';
export { constructorText, parseType } from '../syntax/trees/types';
