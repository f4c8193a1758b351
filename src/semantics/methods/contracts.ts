// Methods that something outside Scala finds by their name or their signature, so that neither may change.
import { CONSTRUCTOR, type Method, writtenType } from '../../model/method';
import {
  type Definition,
  Modifier,
  has,
  isObject,
  isTemplate,
  isTopLevelScope,
  qualifiedName,
} from '../../model/outline';
import { headerOf } from '../../syntax/headers';
import { inHeaderOf } from '../names/binding';
import { lookUpPath, nameOf } from '../names/scopes';
import { declaredNames, simpleName } from '../names/simple-names';
import { type View, perView } from '../project';
import { ancestorsOf } from '../types/hierarchy';
import { hasVarargsForwarder } from './declared';

export interface Contract {
  /** A `facade` is implemented in JavaScript, and a `javaScript` member is called from there. */
  readonly kind: 'facade' | 'javaScript' | 'export' | 'other';
  /** What to say of the method, as a predicate. */
  readonly reason: string;
}

const JS_NATIVE = /(?:^|\.)js\.(?:package\.)?native$/;
/** The types of Scala.js, and of the libraries that nearly all facades extend. */
const JS_PARENT = /(?:^|\.)js\.[A-Z]|^(?:org\.scalajs\.dom|org\.scalablytyped|typings)\./;

const BY_ANNOTATION: Readonly<Record<string, Contract>> = {
  JSExport: { kind: 'export', reason: 'is exported to JavaScript' },
  JSExportTopLevel: { kind: 'export', reason: 'is exported to JavaScript' },
  JSExportStatic: { kind: 'export', reason: 'is exported to JavaScript' },
  exported: { kind: 'other', reason: 'is exported to C' },
  native: { kind: 'other', reason: 'is `@native`, and its library finds it by its name and signature' },
  main: { kind: 'other', reason: 'is `@main`, and its parameters are those of a command line' },
};
const EXTERN: Contract = { kind: 'other', reason: 'is `extern`, and its signature is that of a C function' };

const annotationsOf = (definition: Definition): readonly string[] =>
  has(definition, Modifier.Annotated) ? headerOf(definition).annotations.map(({ name }) => name) : [];

/** The simple names of its annotations, with those that an import has renamed. */
const simpleAnnotationsOf = (definition: Definition): string[] =>
  annotationsOf(definition).flatMap((name) => declaredNames(definition.file, simpleName(name)));

function isMarkedNative(view: View, definition: Definition): boolean {
  return annotationsOf(definition).some((name) => {
    const binding = lookUpPath(view, name.split('.'), 'types', inHeaderOf(definition));
    const full = binding.kind === 'definition' ? qualifiedName(binding.definition) : nameOf(binding);
    return JS_NATIVE.test(name) || JS_NATIVE.test(full);
  });
}

const isJavaScriptType = perView((view, template: Definition): boolean => {
  const { classes, unknown } = ancestorsOf(view, template);
  return (
    unknown.some((name) => JS_PARENT.test(name)) ||
    classes.some((each) => isMarkedNative(view, each) || qualifiedName(each) === 'scala.scalajs.js.Any')
  );
});

function javaScriptContractOf(view: View, { owner, definition }: Method): Contract | undefined {
  if (isMarkedNative(view, owner) || isMarkedNative(view, definition))
    return { kind: 'facade', reason: 'is implemented in JavaScript, which gets its name and every argument' };
  return isTemplate(owner) && isJavaScriptType(view, owner)
    ? { kind: 'javaScript', reason: 'belongs to a JavaScript type, and JavaScript sees its name and every parameter' }
    : undefined;
}

function isEntryPoint({ name, owner, parameters }: Method): boolean {
  const isStatic = isObject(owner) || isTopLevelScope(owner);
  return name === 'main' && isStatic && parameters.map(writtenType).join() === 'Array[String]';
}

/** Whether Scala.js or Scala Native has a rule of its own for it, or the JVM or Java calls it by its descriptor. */
export function contractOf(view: View, method: Method): Contract | undefined {
  const { owner, definition, name } = method;
  if (definition.file.language !== 'scala') return undefined;
  const own = simpleAnnotationsOf(definition).find((each) => Object.hasOwn(BY_ANNOTATION, each));
  const contract = javaScriptContractOf(view, method) ?? (own === undefined ? undefined : BY_ANNOTATION[own]);
  if (contract) return contract;
  const around = simpleAnnotationsOf(owner);
  const isPublic = !has(method, Modifier.Private | Modifier.Protected);
  if (around.includes('JSExportAll') && isPublic && name !== CONSTRUCTOR) return BY_ANNOTATION.JSExport;
  if (around.includes('extern') || simpleAnnotationsOf(definition).includes('extern')) return EXTERN;
  if (hasVarargsForwarder(method))
    return { kind: 'other', reason: 'is `@varargs`, which needs its name and its last parameter as they are' };
  return isEntryPoint(method) ? { kind: 'other', reason: 'is where the JVM starts a program' } : undefined;
}
