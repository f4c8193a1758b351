import java.lang.module.ModuleFinder
import scala.collection.mutable
import scala.tools.nsc.{Global, Settings}

/** Arguments: the layer (`jdk` or a Scala version), the library's class path, the file to write. */
object Scala2Table {
  private val JdkRelease = 17
  private val JdkModules = List("java.base", "java.logging", "java.net.http", "java.sql")

  def main(args: Array[String]): Unit = {
    val settings = new Settings
    settings.classpath.value = args(1)
    val global = new Global(settings)
    new global.Run
    global.phase = global.currentRun.typerPhase
    new Scala2Table[global.type](global, if (args(0) == "jdk") Some(jdkPackages) else None).writeTo(args(2))
  }

  private def jdkPackages: List[String] = {
    require(Runtime.version.feature == JdkRelease, s"the table describes JDK $JdkRelease, so run this on that JDK")
    val packages = mutable.ListBuffer.empty[String]
    for (module <- JdkModules)
      ModuleFinder.ofSystem.find(module).get.descriptor.exports.forEach(e => if (!e.isQualified) packages += e.source)
    packages.toList
  }
}

/** The JDK's packages if given, else the Scala library, as Scala 2 sees them. An object is its module class. */
final class Scala2Table[G <: Global](val global: G, jdkPackages: Option[List[String]]) {
  import global._
  import definitions.{ObjectClass, ScalaPackageClass, isByNameParamType, isRepeatedParamType}

  def writeTo(file: String): Unit = table.writeTo(file)

  private object table extends StubTable[Symbol] {
    protected lazy val roots: Seq[Symbol] =
      jdkPackages
        .fold(packagesFrom(ScalaPackageClass))(_.map(rootMirror.getPackage(_).moduleClass))
        .flatMap(pkg => pkg.info.decls.toList.filter(sym => sym.owner == pkg && !sym.hasPackageFlag))
        .filter(sym => StubTable.isWritable(nameOf(sym)) && exists(sym))
        .map(canonical)

    private def packagesFrom(pkg: Symbol): List[Symbol] =
      pkg :: pkg.info.decls.toList.filter(_.hasPackageFlag).flatMap(sub => packagesFrom(sub.moduleClass))

    /** Each class file is entered as a class and an object until it is read, and a Java class always has both. */
    private def exists(sym: Symbol): Boolean =
      sym.exists && sym.info != NoType &&
        !(sym.isModule && sym.isJavaDefined && !membersOf(sym.moduleClass).exists(isPublicOrProtected))

    private def canonical(sym: Symbol): Symbol = if (sym.isModule) sym.moduleClass else sym

    protected def belongsToLayer(sym: Symbol): Boolean = jdkPackages.isDefined != sym.fullName.startsWith("scala.")
    protected def nameOf(sym: Symbol): String = sym.decodedName
    protected def ownerOf(sym: Symbol): Symbol = sym.owner
    protected def isPackage(sym: Symbol): Boolean = sym.hasPackageFlag
    protected def isRootPackage(sym: Symbol): Boolean = sym.isRoot
    protected def isPackageObject(sym: Symbol): Boolean = sym.isPackageObjectClass
    protected def isObject(sym: Symbol): Boolean = sym.isModuleClass

    protected def isPublicOrProtected(sym: Symbol): Boolean = {
      // A Java class holds the access of its statics.
      val declared =
        if (!sym.isModuleClass) sym else if (sym.isJavaDefined) sym.linkedClassOfClass else sym.sourceModule
      declared.initialize
      !declared.isPrivate && (declared.isProtected || !declared.hasAccessBoundary) && !declared.isArtifact
    }

    protected def membersOf(sym: Symbol): Seq[Symbol] =
      if (!sym.isClass) Nil
      else sym.info.decls.toList.filter(m => !m.isModule || StubTable.isWritable(nameOf(m)) && exists(m)).map(canonical)

    protected def header(sym: Symbol): String = {
      sym.initialize
      if (sym.isModuleClass) objectHeader(sym)
      else if (sym.isClass) classHeader(sym)
      else if (sym.isAliasType) s"type ${identifier(sym)}${parameters(sym)} = ${show(sym.info.resultType)}"
      else if (sym.isType) s"type ${identifier(sym)}${parameters(sym)}${bounds(sym.info.resultType.bounds, sym)}"
      else memberHeader(sym)
    }

    private def objectHeader(cls: Symbol): String =
      modifiers("implicit" -> cls.sourceModule.isImplicit, "case" -> cls.sourceModule.isCase) +
        s"object ${identifier(cls)}" + parents(cls)

    protected def isMethod(sym: Symbol): Boolean = sym.isMethod && !sym.isStable

    /** Of the JDK, only what Scala code commonly extends or calls has signatures. */
    protected def isKnownByNameAlone(sym: Symbol): Boolean = {
      val owner = if (sym.owner.isModuleClass) sym.owner.linkedClassOfClass else sym.owner
      def isCommon = owner.isAbstractClass || owner.isTrait || owner.enclosingPackage.fullName == "java.lang"
      isMethod(sym) && (sym.isMacro || jdkPackages.isDefined && !isCommon)
    }

    private def memberHeader(sym: Symbol): String = {
      val flags = modifiers(
        "override" -> sym.isAnyOverride,
        "protected" -> sym.isProtected,
        "final" -> (sym.isFinal && isMethod(sym)),
        "implicit" -> sym.isImplicit
      )
      val keyword = if (isMethod(sym)) "def" else if (sym.isVariable) "var" else "val"
      val clauses = parameters(sym) + sym.info.paramss.map(valueParameters).mkString
      termHeader(flags + keyword, sym, clauses, showInside(sym)(sym.info.finalResultType), sym.isDeferred)
    }

    private def valueParameters(params: List[Symbol]): String =
      parameterList(
        if (params.exists(_.isImplicit)) "implicit" else "",
        params.map(param => valueParameter(nameOf(param), parameterType(param.owner, param.info), param.hasDefault))
      )

    /** Scala passes anything for Java's `Object`. */
    private def parameterType(method: Symbol, tpe: Type): String =
      if (isByNameParamType(tpe)) "=> " + parameterType(method, tpe.typeArgs.head)
      else if (isRepeatedParamType(tpe)) parameterType(method, tpe.typeArgs.head) + "*"
      else if (jdkPackages.isDefined && tpe.typeSymbol == ObjectClass && method.owner != ObjectClass) "scala.Any"
      else showInside(method)(tpe)

    private def classHeader(cls: Symbol): String = {
      val flags = modifiers(
        "final" -> (cls.isFinal && !cls.isTrait),
        "sealed" -> (cls.isSealed && !cls.isFinal),
        "abstract" -> (cls.isAbstractClass && !cls.isTrait),
        "case" -> cls.isCase
      )
      val wrapped = if (cls.isDerivedValueClass) cls.primaryConstructor.paramss.head else Nil
      val constructor = wrapped.map(field => s"(${typed("val " + identifier(field), show(field.info))})").mkString
      s"$flags${if (cls.isTrait) "trait" else "class"} ${identifier(cls)}${parameters(cls)}$constructor${parents(cls)}"
    }

    private def parents(cls: Symbol): String = extendsClause(cls.info.parents.map(show))

    private def parameters(sym: Symbol): String = brackets(sym.typeParams.map(parameter))

    private def parameter(param: Symbol): String = {
      val variance = if (param.isCovariant) "+" else if (param.isContravariant) "-" else ""
      variance + parameterName(nameOf(param)) + parameters(param) + bounds(param.info.resultType.bounds, param)
    }

    /** Java's implied bound `Object` admits primitives in Scala, so it is no bound. */
    private def bounds(range: TypeBounds, sym: Symbol): String = {
      val implied = sym.enclClass.isJavaDefined && range.hi.typeSymbol == ObjectClass
      boundsClause(show(range.lo), if (implied) "scala.Any" else show(range.hi))
    }

    private def show(tpe: Type): String = showInside(NoSymbol)(tpe)

    /** In the signature of a member, a type may depend on the instances around it. */
    private def showInside(member: Symbol)(tpe: Type): String = {
      val show = showInside(member) _
      def isAround(cls: Symbol) = member.ownerChain.contains(cls) && !cls.isModuleClass
      tpe.dealias match {
        case TypeRef(_, sym, _) if sym.isExistentiallyBound =>
          // The argument that a raw `Enum` leaves out is in its own bound.
          if (sym.info.contains(sym)) "?" else "?" + bounds(sym.info.bounds, sym)
        case TypeRef(_, sym, args) if sym.isTypeParameter   => parameterName(nameOf(sym)) + brackets(args.map(show))
        case TypeRef(_, sym, _) if sym.isModuleClass        => objectType(sym)
        case TypeRef(_, _, List(from, to)) if isByNameParamType(from) => s"(=> ${show(from.typeArgs.head)}) => ${show(to)}"
        case TypeRef(ThisType(cls), sym, args) if isAround(cls) => mentionInside(cls, sym) + brackets(args.map(show))
        case TypeRef(_, sym, args)                              => mention(sym) + brackets(args.map(show))
        case ThisType(cls) if isAround(cls)                     => s"${identifier(cls)}.this.type"
        case RefinedType(parts, _)                              => parts.map(show).mkString(" with ")
        case ExistentialType(_, underlying)                     => show(underlying)
        case AnnotatedType(_, underlying)                       => show(underlying)
        case PolyType(params, result) => s"${brackets(params.map(parameter))} =>> ${show(result)}"
        case singleton: SingletonType => show(singleton.widen)
        case other                    => sys.error(s"cannot write the type $other")
      }
    }
  }
}
