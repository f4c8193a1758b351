import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.{Context, ctx}
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameKinds.DefaultGetterName
import dotty.tools.dotc.core.Names.Name
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.plugins.{PluginPhase, StandardPlugin}
import dotty.tools.dotc.util.Spans.Span

/** Prints each use of an overloaded method in the typed trees. ../compiler-uses.ts describes the lines. */
class Scala3Uses extends StandardPlugin:
  val name = "uses"
  val description = "prints the uses of overloaded methods"
  def init(options: List[String]): List[PluginPhase] = List(UsesPhase())

class UsesPhase extends PluginPhase:
  val phaseName = "uses"
  override val runsAfter = Set("typer")
  override val runsBefore = Set("posttyper")

  override def runOn(units: List[CompilationUnit])(using Context): List[CompilationUnit] =
    val members = units.flatMap(_.tpdTree.filterSubTrees(_.isInstanceOf[ValOrDefDef])).map(_.symbol)
    val membersByName = members.filter(_.maybeOwner.isClass).groupBy(_.name: Name)
    for unit <- units do Printer(membersByName).traverse(unit.tpdTree)(using ctx.fresh.setCompilationUnit(unit))
    units

class Printer(membersByName: Map[Name, List[Symbol]]) extends TreeTraverser:
  def traverse(tree: Tree)(using Context): Unit = tree match
    case method: DefDef if isGenerated(method.symbol) =>
    case inlined: Inlined if !inlined.call.isEmpty    => traverse(inlined.call)
    case Select(New(created), nme.CONSTRUCTOR)        => if !created.span.isZeroExtent then print(tree, created.span)
    case _: RefTree if tree.symbol.isOneOf(GivenOrImplicit) && tree.span.isZeroExtent =>
    case _: Select | _: Ident =>
      print(tree, tree.span)
      traverseChildren(tree)
    case _ => traverseChildren(tree)

  /** The methods that hold default arguments and the bodies of lambdas hold written code. */
  private def isGenerated(method: Symbol)(using Context): Boolean =
    method.is(Exported) || method.is(Synthetic) && !method.name.is(DefaultGetterName) && !method.isAnonymousFunction &&
      !method.isConstructor && !method.is(Given)

  /** A value counts as its getter, which objects and plain parameters of a class lack. */
  private def isMember(symbol: Symbol)(using Context): Boolean =
    symbol.isTerm && symbol.maybeOwner.isClass && !symbol.is(Module) && !symbol.isAllOf(PrivateLocal | ParamAccessor)

  /** A method that the compiler makes for a class is placed at the name of that class. */
  private def placeOf(method: Symbol)(using Context): Option[String] =
    val declared =
      if method.isPrimaryConstructor || method.is(Synthetic) && method.name == nme.copy then method.owner
      else if method.is(Synthetic) && method.name == nme.apply then method.owner.companionClass
      else method
    Option.when(declared.exists && declared.span.exists && declared.source.exists && !method.is(Exported)):
      s"${declared.source.file.path}\t${declared.span.point}"

  private def familyOf(method: Symbol, receiver: Type)(using Context): List[Symbol] =
    if method.isConstructor then Nil
    else
      val matching = receiver.baseClasses.map(method.matchingDecl(_, receiver)).filter(_.exists).toSet + method
      val overriding = membersByName.getOrElse(method.name, Nil).filter(_.allOverriddenSymbols.exists(matching))
      (matching ++ overriding - method).toList

  private def print(reference: Tree, at: Span)(using Context): Unit =
    val method = reference.symbol
    val source = ctx.compilationUnit.source
    if isMember(method) && at.exists && reference.source == source then
      val receiver = (reference, reference.tpe) match
        case (Select(qualifier, _), _) => qualifier.tpe.widenIfUnstable
        case (_, named: TermRef)       => named.prefix
        case _                         => method.owner.thisType
      val members = if method.isConstructor then method.owner.info.decl(method.name) else receiver.member(method.name)
      if members.alternatives.map(_.symbol).distinct.size > 1 then
        for place <- placeOf(method) do
          val name = if method.isConstructor then "this" else method.name.toString
          val use = List("use", source.file.path, at.start, at.point, at.end, name, method.owner.name, place)
          System.out.println((use ++ familyOf(method, receiver).flatMap(placeOf)).mkString("\t"))
