import scala.collection.mutable
import scala.tools.nsc.{Global, Phase}
import scala.tools.nsc.plugins.{Plugin, PluginComponent}

/** Prints each use of an overloaded method in the typed trees. ../compiler-uses.ts describes the lines. */
class Scala2Uses(val global: Global) extends Plugin { plugin =>
  import global._

  val name = "uses"
  val description = "prints the uses of overloaded methods"
  val components: List[PluginComponent] = List(new PluginComponent {
    val global: plugin.global.type = plugin.global
    val phaseName = "uses"
    val runsAfter = List("typer")
    override val runsBefore = List("superaccessors")
    def newPhase(previous: Phase): Phase = new StdPhase(previous) {
      def apply(unit: CompilationUnit): Unit = if (!unit.isJava) new Printer(unit).traverse(unit.body)
    }
  })

  private lazy val methodsByName: Map[Name, List[Symbol]] =
    currentRun.units.toList
      .flatMap(_.body.collect { case member: ValOrDefDef if member.symbol.isMethod => member.symbol })
      .groupBy(_.name: Name)

  /** A method that the compiler makes for a class is placed at the name of that class. */
  private def placeOf(method: Symbol): Option[String] = {
    val position = if (method.isPrimaryConstructor) method.owner.pos else method.pos
    if (position.isDefined) Some(s"${position.source.file.path}\t${position.point}") else None
  }

  private def familyOf(method: Symbol, receiver: Type): List[Symbol] =
    if (method.isConstructor) Nil
    else {
      val matching = receiver.baseClasses.map(method.matchingSymbol(_, receiver)).filter(_ != NoSymbol).toSet
      val overriding = methodsByName.getOrElse(method.name, Nil).filter(_.overrideChain.exists(matching))
      (matching ++ overriding - method).toList
    }

  private class Printer(unit: CompilationUnit) extends Traverser {
    private val macroCalls = mutable.Set.empty[Tree]

    override def traverse(tree: Tree): Unit = analyzer.macroExpandee(tree) match {
      case call if !call.isEmpty && macroCalls.add(call) => traverse(call)
      case _                                             => visit(tree)
    }

    private def visit(tree: Tree): Unit = tree match {
      case method: DefDef if isGenerated(method.symbol) =>
      case view: ApplyImplicitView                      => traverseTrees(view.args)
      case Template(parent :: _, _, body) =>
        for (constructor <- body if constructor.symbol != null && constructor.symbol.isPrimaryConstructor)
          constructor
            .find { case Select(_: Super, nme.CONSTRUCTOR) => true; case _ => false }
            .foreach(call => if (parent.pos.isRange) print(call.symbol, parent.tpe, parent.pos))
        super.traverse(tree)
      case Select(_: Super, nme.CONSTRUCTOR)     =>
      case Select(New(created), nme.CONSTRUCTOR) => print(tree.symbol, created.tpe, created.pos)
      case Select(receiver, _) =>
        print(tree.symbol, receiver.tpe, tree.pos)
        traverse(receiver)
      case _: Ident if tree.symbol != null && tree.symbol.isMethod && tree.symbol.owner.isClass =>
        print(tree.symbol, tree.symbol.owner.thisType, tree.pos)
      case _ => super.traverse(tree)
    }

    /** The methods that hold default arguments and the cases of partial functions hold written code. */
    private def isGenerated(method: Symbol): Boolean =
      method.isSynthetic && !method.isDefaultGetter && !method.owner.isAnonymousFunction

    private def print(method: Symbol, receiver: Type, at: Position): Unit =
      if (method != null && method.isMethod && receiver != null && at.isDefined && at.source == unit.source) {
        val alternatives = if (method.isConstructor) method.owner.info.decl(method.name) else receiver.member(method.name)
        if (alternatives.isOverloaded) for (place <- placeOf(method)) {
          val name = if (method.isConstructor) "this" else method.decodedName
          val (start, end) = if (at.isRange) (at.start, at.end) else (at.point, at.point)
          val use = List("use", unit.source.file.path, start, at.point, end, name, method.owner.decodedName, place)
          System.out.println((use ++ familyOf(method, receiver).flatMap(placeOf)).mkString("\t"))
        }
      }
  }
}
