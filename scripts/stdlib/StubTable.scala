import java.nio.charset.StandardCharsets.US_ASCII
import java.nio.file.{Files, Paths}
import scala.collection.mutable

/** Writes one layer of the table: `package<TAB>name<TAB>stub` for each top-level name, sorted.
  *
  * A stub is Scala source on one line. It declares a class and its companion with their parents and their members,
  * but no constructors. `_` stands for a body or a default. A `def` without a result type tells only that the name
  * exists. Types are fully qualified, and a member of a class is written `Outer#Inner` or `Outer.this.Inner`. A package
  * object and a package's top-level definitions are the entry named `package`.
  *
  * This file holds what the compilers' symbol tables have in common, and compiles with all of them.
  */
abstract class StubTable[Sym] {

  /** The top-level classes and objects that the layer covers, whatever their access. */
  protected def roots: Seq[Sym]

  /** Whether a top-level definition that a stub mentions is this layer's to declare. */
  protected def belongsToLayer(topLevel: Sym): Boolean

  protected def nameOf(sym: Sym): String
  protected def ownerOf(sym: Sym): Sym
  protected def isPackage(sym: Sym): Boolean
  protected def isRootPackage(sym: Sym): Boolean
  protected def isPackageObject(sym: Sym): Boolean
  protected def isObject(sym: Sym): Boolean
  protected def isPublicOrProtected(sym: Sym): Boolean

  /** What a class or an object declares; nothing for any other symbol. */
  protected def membersOf(sym: Sym): Seq[Sym]

  /** A declaration without its body. */
  protected def header(sym: Sym): String

  /** Whether this is a method whose signature the table leaves out. */
  protected def isKnownByNameAlone(sym: Sym): Boolean

  protected def isMethod(sym: Sym): Boolean

  /** Symbols that stubs mention. They are declared even if they are private, so that no ancestry has a gap. */
  private val mentioned = mutable.LinkedHashSet.empty[Sym]

  final def writeTo(file: String): Unit = {
    Files.write(Paths.get(file), completeLines().sorted.mkString.getBytes(US_ASCII))
  }

  private def completeLines(): Seq[String] = {
    val mentionedBefore = mentioned.size
    val public = roots.filter(sym => isDeclared(sym) && !StubTable.isInternal(packageOf(sym)))
    val needed = mentioned.toList.filter(sym => isPackage(ownerOf(sym)) && belongsToLayer(sym))
    val entries = (public ++ needed).distinct.groupBy(sym => (packageOf(sym), entryName(sym)))
    val lines = entries.toList.map { case ((pkg, name), symbols) => s"$pkg\t$name\t${entryStub(symbols)}\n" }
    if (mentioned.size == mentionedBefore) lines else completeLines()
  }

  private def entryName(sym: Sym): String = if (isPackageObject(sym)) "package" else nameOf(sym)

  private def entryStub(symbols: Seq[Sym]): String =
    if (isPackageObject(symbols.head)) {
      // Only the object that is really named `package` can have parents.
      val written = symbols.find(nameOf(_) == "package")
      written.fold("object `package`")(header) + body(symbols.flatMap(membersOf))
    } else statements(symbols)

  private def statements(symbols: Seq[Sym]): String = {
    // Some of a method's overloads would pass for all of them.
    val bareNames = symbols.filter(isKnownByNameAlone).map(nameOf).toSet
    def statement(sym: Sym): String =
      if (isMethod(sym) && bareNames(nameOf(sym))) s"def ${identifier(sym)}" else header(sym) + body(membersOf(sym))
    symbols.map(sym => (nameOf(sym), isObject(sym), statement(sym))).sorted.map(_._3).distinct.mkString("; ")
  }

  private def body(members: Seq[Sym]): String = {
    val text = statements(members.filter(isDeclared))
    if (text.isEmpty) "" else s" { $text }"
  }

  private def isDeclared(sym: Sym): Boolean =
    mentioned(sym) || isPackageObject(sym) || StubTable.isWritable(nameOf(sym)) && isPublicOrProtected(sym)

  private def packageOf(sym: Sym): String =
    Iterator.iterate(ownerOf(sym))(ownerOf).takeWhile(!isRootPackage(_)).map(nameOf).toList.reverse.mkString(".")

  /** The fully qualified name. For an object, pass the same symbol as `roots` and `membersOf` give. */
  protected final def mention(sym: Sym): String = {
    if (!isPackage(sym)) mentioned += sym
    val owner = ownerOf(sym)
    if (isPackageObject(sym)) mention(owner)
    else if (isRootPackage(owner)) identifier(sym)
    else mention(owner) + (if (isPackage(owner) || isObject(owner)) "." else "#") + identifier(sym)
  }

  /** No path leads to an object inside a class. */
  protected final def objectType(sym: Sym): String = {
    val path = mention(sym)
    if (path.contains('#')) "java.lang.Object" else path + ".type"
  }

  /** A member type as the code inside `owner` sees it. */
  protected final def mentionInside(owner: Sym, member: Sym): String = {
    mentioned += member
    s"${identifier(owner)}.this.${identifier(member)}"
  }

  protected final def identifier(sym: Sym): String = spelling(nameOf(sym))

  private def spelling(name: String): String =
    if (StubTable.Keywords(name) || !name.matches(StubTable.PlainIdentifier)) s"`$name`" else name

  /** `text: tpe`, with a space where the colon would become part of a name. */
  protected final def typed(text: String, tpe: String): String =
    s"$text${if (text.last.isLetterOrDigit || ")]`".contains(text.last)) "" else " "}: $tpe"

  protected final def valueParameter(name: String, tpe: String, hasDefault: Boolean): String =
    typed(spelling(name), tpe) + (if (hasDefault) " = _" else "")

  /** `keyword` is `implicit`, `using` or empty. */
  protected final def parameterList(keyword: String, parameters: Seq[String]): String =
    parameters.mkString(if (keyword.isEmpty || parameters.isEmpty) "(" else s"($keyword ", ", ", ")")

  protected final def termHeader(keyword: String, sym: Sym, clauses: String, result: String, isAbstract: Boolean) =
    typed(s"$keyword ${identifier(sym)}$clauses", result) + (if (isAbstract) "" else " = _")

  protected final def modifiers(candidates: (String, Boolean)*): String =
    candidates.collect { case (modifier, true) => modifier + " " }.mkString

  protected final def brackets(items: Seq[String]): String = if (items.isEmpty) "" else items.mkString("[", ", ", "]")

  protected final def extendsClause(parents: Seq[String]): String = {
    val written = parents.filter(_ != "java.lang.Object")
    if (written.isEmpty) "" else written.mkString(" extends ", " with ", "")
  }

  protected final def boundsClause(lower: String, upper: String): String =
    (if (lower == "scala.Nothing") "" else s" >: $lower") + (if (upper == "scala.Any") "" else s" <: $upper")

  /** The compilers number the anonymous parameters of `CC[_]`, and put the owner before those that they make up. */
  protected final def parameterName(name: String): String = if (name.startsWith("_$")) "_" else name.split('$').last
}

object StubTable {
  private val PlainIdentifier = """[A-Za-z_][\w$]*|(\w*_)?\W+"""

  private val Keywords: Set[String] =
    """abstract case catch class def do else enum export extends false final finally for forSome given if implicit
      |import lazy macro match new null object override package private protected return sealed super then this throw
      |trait true try type val var while with yield : = <- => <: >: <% # @ =>> ?=>""".stripMargin.split("\\s+").toSet

  /** False for the compilers' own names (`<init>`, `f$default$1`, `Tuple2$mcII$sp`) and for those outside ASCII. */
  def isWritable(name: String): Boolean = name.forall(c => c > ' ' && c <= '~' && c != '$') && !name.matches("<\\w.*>")

  private def isInternal(pkg: String): Boolean = pkg.split('.').exists(Set("internal", "java8", "stdLibPatches"))
}
