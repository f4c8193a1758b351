// The ways in which code binds a receiver to a name without writing its type.
import type { Dice } from './dice';

/** Puts a statement where the receiver has its name. */
export type Binding = (statement: string) => string;

/** Binds `name` to a value by a pattern, a lambda or a `for`. */
export function drawBinding(dice: Dice, name: string, value: string): Binding {
  return dice.pick<Binding>([
    (statement) => `Box(${value}) match { case Box(${name}) => ${statement} }`,
    (statement) => `(${value}, 1) match { case (${name}, _) => ${statement} }`,
    (statement) => `Option(${value}) match { case Some(${name}) => ${statement}; case None => () }`,
    (statement) => `locally { val (_, ${name}) = ("first", ${value}); ${statement} }`,
    (statement) => `List(${value}).foreach(${name} => ${statement})`,
    (statement) => `Trace.use(Option(${value}).map { ${name} => ${statement} })`,
    (statement) => `Map("key" -> ${value}).foreach { case (_, ${name}) => ${statement} }`,
    (statement) => `for (${name} <- List(${value})) ${statement}`,
    (statement) => `for ((${name}, _) <- Vector(${value}).zipWithIndex) ${statement}`,
    (statement) => `Trace.use(for { boxed <- Option(Box(${value})); ${name} <- Some(boxed.value) } yield ${statement})`,
  ]);
}
