import dotty.tools.dotc.Compiler
import dotty.tools.dotc.core.Contexts.{Context, ContextBase}
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameOps.*
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.TypeApplications.EtaExpansion
import dotty.tools.dotc.core.Types.*
import java.io.File
import java.util.zip.ZipFile
import scala.jdk.CollectionConverters.*
import scala.reflect.NameTransformer
import scala.util.Using

/** Arguments: the layer, the library's class path, the file to write. */
object Scala3Table:
  def main(args: Array[String]): Unit =
    val start = ContextBase().initialCtx.fresh
    start.setSetting(start.settings.classpath, args(1))
    given Context = new Compiler().newRun(using start).runContext
    val jar = args(1).split(File.pathSeparator).find(_.contains("scala3-library")).get
    val files = Using.resource(ZipFile(jar))(_.entries.asScala.map(_.getName).toList)
    new Scala3Table(files.filter(_.endsWith(".class")).map(_.stripSuffix(".class"))).writeTo(args(2))

/** What Scala 3 adds to the library of 2.13 or changes in it. An object is its module class. */
final class Scala3Table(classFiles: List[String])(using Context) extends StubTable[Symbol]:
  private val inJar: List[Symbol] =
    for
      file <- classFiles
      (folder, name) = (file.take(file.lastIndexOf('/')), file.drop(file.lastIndexOf('/') + 1))
      if StubTable.isWritable(NameTransformer.decode(name.stripSuffix("$package")))
      sym <- requiredPackage(folder.replace('/', '.')).info.decls.toList
      if sym.isClass && sym.name.mangledString.stripSuffix("$") == name && !sym.isAbsent() && !isProxy(sym)
    yield sym

  /** The compiler makes these itself, or gives them parents or members that their class files lack. */
  private val madeByCompiler: List[Symbol] =
    List(defn.AnyKindClass, defn.MatchableClass, defn.AnyValClass, defn.ObjectClass) ++
      List(defn.ScalaPredefModule.moduleClass, defn.LanguageModule.moduleClass) ++
      (1 to 22).map(n => requiredClass(s"scala.Tuple$n")).flatMap(tuple => List(tuple, tuple.linkedClass)) ++
      (0 to 22).map(arity => requiredClass(s"scala.ContextFunction$arity"))

  /** An entry replaces that of 2.13, so it repeats what 2.13 has in the same package object. */
  private val packageObjects: List[Symbol] =
    inJar.filter(isPackageObject).map(_.owner).distinct.flatMap(_.info.decls.toList.filter(isPackageObject))

  protected val roots: Seq[Symbol] =
    (inJar ++ madeByCompiler ++ packageObjects).filter(sym => !sym.is(JavaDefined) || !isObject(sym) || hasStatics(sym))

  private def hasStatics(sym: Symbol): Boolean = membersOf(sym).exists(m => !m.isConstructor && isPublicOrProtected(m))

  protected def belongsToLayer(sym: Symbol): Boolean = roots.contains(sym)
  protected def nameOf(sym: Symbol): String = sym.name.stripModuleClassSuffix.unexpandedName.toString
  protected def ownerOf(sym: Symbol): Symbol = sym.owner
  protected def isPackage(sym: Symbol): Boolean = sym.is(Package)
  protected def isRootPackage(sym: Symbol): Boolean = sym.isRoot
  protected def isPackageObject(sym: Symbol): Boolean = sym.isClass && sym.isPackageObject && sym.is(Module)
  protected def isObject(sym: Symbol): Boolean = sym.is(ModuleClass)

  protected def isPublicOrProtected(sym: Symbol): Boolean =
    val declared = if isObject(sym) then sym.sourceModule else sym
    declared.ensureCompleted()
    !declared.isOneOf(Private | Artifact) && (declared.is(Protected) || !declared.privateWithin.exists)

  protected def membersOf(sym: Symbol): Seq[Symbol] =
    if !sym.isClass then Nil
    else sym.info.decls.toList.filterNot(m => m.is(TypeParam) || m.is(ModuleVal) || m.isAbsent() || isProxy(m))

  /** The compiler enters an `apply` for each constructor, in an object of its own if need be. */
  private def isProxy(sym: Symbol): Boolean = (if isObject(sym) then sym.sourceModule else sym).is(ConstructorProxy)

  protected def header(sym: Symbol): String =
    if isObject(sym) then objectHeader(sym)
    else if sym.isClass then classHeader(sym)
    else if sym.isOpaqueAlias then s"opaque type ${identifier(sym)}${definition(TypeAlias(sym.opaqueAlias))}"
    else if sym.isType then s"type ${identifier(sym)}${definition(sym.info.bounds)}"
    else memberHeader(sym)

  private def objectHeader(cls: Symbol): String =
    modifiers("implicit" -> cls.sourceModule.isOneOf(GivenOrImplicit), "case" -> cls.sourceModule.is(Case)) +
      s"object ${identifier(cls)}" + parents(cls)

  protected def isMethod(sym: Symbol): Boolean = sym.is(Method, butNot = StableRealizable)

  /** Their results depend on the call, or their lists are not those of a call. */
  protected def isKnownByNameAlone(sym: Symbol): Boolean = isMethod(sym) && sym.isOneOf(Inline | Macro | ExtensionMethod)

  private def memberHeader(sym: Symbol): String =
    val flags = modifiers(
      "override" -> sym.is(Override),
      "protected" -> sym.is(Protected),
      "final" -> (sym.is(Final) && isMethod(sym)),
      "implicit" -> sym.isOneOf(GivenOrImplicit)
    )
    val keyword = if isMethod(sym) then "def" else if sym.is(Mutable) then "var" else "val"
    val defaults = sym.paramSymss.flatten.filter(_.is(HasDefault)).map(_.name).toSet
    def signature(tpe: Type, clauses: String): String = tpe match
      case poly: PolyType =>
        val declared = poly.paramNames.zip(poly.paramInfos).map((name, bounds) => parameter(0, name.toString, bounds))
        signature(poly.resType, clauses + brackets(declared))
      case method: MethodType =>
        val kind = if method.isContextualMethod then "using" else if method.isImplicitMethod then "implicit" else ""
        val declared = method.paramNames.zip(method.paramInfos).map { (name, info) =>
          valueParameter(name.toString, parameterType(info), defaults(name))
        }
        signature(method.resType, clauses + parameterList(kind, declared))
      case result => termHeader(flags + keyword, sym, clauses, show(result), sym.is(Deferred))
    signature(sym.info, "")

  private def parameterType(tpe: Type): String = tpe match
    case ExprType(result)         => "=> " + show(result)
    case _ if tpe.isRepeatedParam => operand(tpe.argInfos.head.hiBound) + "*"
    case _                        => show(tpe)

  private def classHeader(cls: Symbol): String =
    val flags = modifiers(
      "final" -> cls.is(Final),
      "sealed" -> cls.is(Sealed, butNot = Final),
      "abstract" -> cls.is(Abstract, butNot = Trait),
      "case" -> cls.is(Case)
    )
    val parameters = cls.typeParams.map(p => parameter(p.paramVarianceSign, nameOf(p), p.info.bounds))
    val wrapped = if cls.derivesFrom(defn.AnyValClass) then cls.asClass.paramAccessors.take(1) else Nil
    val constructor = wrapped.map(field => s"(${typed("val " + identifier(field), show(field.info.widenExpr))})").mkString
    val keyword = if cls.is(Trait) then "trait" else "class"
    s"$flags$keyword ${identifier(cls)}${brackets(parameters)}$constructor${parents(cls)}"

  private def parents(cls: Symbol): String = extendsClause(cls.info.parents.map(show))

  private def parameter(variance: Int, name: String, bounds: TypeBounds): String =
    (if variance > 0 then "+" else if variance < 0 then "-" else "") + parameterName(name) + definition(bounds)

  /** An alias keeps no declared variance, so it gets the one that follows from its right-hand side. */
  private def parameters(lambda: HKTypeLambda, isAlias: Boolean = false): String =
    val hasVariance = lambda.isDeclaredVarianceLambda || isAlias
    brackets(lambda.typeParams.map { p =>
      parameter(if hasVariance then p.paramVarianceSign else 0, p.paramName.toString, p.paramInfo)
    })

  /** All that follows a type's name: parameters, then `= alias` or bounds. */
  private def definition(bounds: TypeBounds): String =
    val (declared, lower, upper) = bounds.hi match
      case lambda: HKTypeLambda =>
        (parameters(lambda, bounds.isTypeAlias), bounds.lo.hkResult.orElse(bounds.lo), lambda.resType)
      case plain => ("", bounds.lo, plain)
    (bounds, upper) match
      case (_, m: MatchType)      => s"$declared${boundsClause("scala.Nothing", show(m.bound))} = ${show(m)}"
      case (_: AliasingBounds, _) => s"$declared = ${show(upper)}"
      case _                      => declared + boundsClause(show(lower), show(upper))

  private def show(tpe: Type): String = tpe match
    case ref: TypeRef if ref.symbol.is(TypeParam)  => parameterName(nameOf(ref.symbol))
    case ref: TypeRef if isObject(ref.symbol)      => objectType(ref.symbol)
    case ref: TypeRef if isPlainAlias(ref)         => show(ref.superType)
    case ref: TypeRef if !ref.symbol.exists        => show(ref.superType)
    case ref: TypeRef                              => mention(ref.symbol)
    case ref: TypeParamRef                         => parameterName(ref.paramName.toString)
    case AppliedType(constructor, args)            => show(constructor) + brackets(args.map(show))
    case bounds: TypeBounds                        => "?" + definition(bounds)
    case AndType(left, right)                      => s"${operand(left)} & ${operand(right)}"
    case OrType(left, right)                       => s"${operand(left)} | ${operand(right)}"
    case RefinedType(parent, name, is: TypeBounds) => s"${operand(parent)} { type $name${definition(is)} }"
    case RefinedType(parent, _, _)                 => show(parent)
    case AnnotatedType(underlying, _)              => show(underlying)
    case EtaExpansion(constructor)                 => show(constructor)
    case lambda: HKTypeLambda                      => s"${parameters(lambda)} =>> ${show(lambda.resType)}"
    case m: MatchType           => s"${operand(m.scrutinee)} match { ${m.cases.map(matchCase).mkString("; ")} }"
    case ConstantType(constant) if constant.value.isInstanceOf[Int | Boolean] => constant.value.toString
    case proxy: TypeProxy       => show(proxy.underlying)
    case other                  => sys.error(s"cannot write the type $other")

  private def isPlainAlias(ref: TypeRef): Boolean = ref.info.isTypeAlias && ref.typeParams.isEmpty

  private def operand(tpe: Type): String = tpe match
    case _: AndOrType | _: RefinedType => s"(${show(tpe)})"
    case _                             => show(tpe)

  private def matchCase(tpe: Type): String = tpe match
    case binder: HKTypeLambda          => matchCase(binder.resType)
    case defn.MatchCase(pattern, body) => s"case ${show(pattern)} => ${show(body)}"
    case other                         => sys.error(s"cannot write the case $other")
