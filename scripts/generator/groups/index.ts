import type { ScalaVersion } from '../../../src';
import type { Dice } from '../dice';
import { type Layout, drawLayout } from '../layout';
import { type Trial, printsExactly } from '../trial';
import { drawAlternatives } from './alternatives';
import { callsBesideConversion, drawCall, leavingDefaults, meaningOf } from './calls';
import type { Group, Kind, Owner, Setting } from './model';
import { type Placement, SECOND_NAME, drawPlacement, filesOf } from './owners';
import { GroupWriter } from './writer';

function drawOwner(dice: Dice, kind: Kind, layout: Layout): Owner {
  return dice.weighted<Owner>({
    object: 6,
    class: 5,
    trait: 2,
    'case class': 2,
    'value class': 1,
    'implicit class': 1,
    'generic class': 2,
    'package object': 1,
    'top level': layout.isScala3 ? 3 : 0,
    'local class': 1,
    family: 5,
    heir: 2,
    enum: layout.isScala3 ? 1 : 0,
    given: layout.isScala3 ? 1 : 0,
    'nested object': 1,
    private: 2,
    extension: layout.isScala3 && (kind === 'erasure' || kind === 'result-only') ? 3 : 0,
    constructor: kind === 'erasure' || kind === 'defaults' ? 2 : 0,
  });
}

function drawSetting(dice: Dice, trial: string, versions: readonly ScalaVersion[]): Setting {
  const layout = drawLayout(dice, versions);
  const kind = dice.weighted<Kind>({ erasure: 9, 'result-only': 2, defaults: 5, both: 1, convert: 3 });
  const owner = drawOwner(dice, kind, layout);
  const name = dice.weighted({
    put: 6,
    render: 6,
    apply: owner === 'extension' ? 0 : 2,
    '<<': 1,
    '+:': owner === 'extension' ? 0 : 1,
    '`match`': 1,
  });
  return { trial, kind, owner, name, layout, inferredResults: dice.chance(12) };
}

function formsFor({ kind, layout }: Group): Trial['forms'] {
  const merging = ['magnet', 'typeclass'] as const;
  if (kind === 'convert') return merging;
  if (kind === 'both') return ['auto', ...merging];
  if (kind === 'defaults') return ['auto', 'forwarders', ...merging];
  return ['auto', ...(layout.isScala3 ? (['target-name'] as const) : []), 'dummy-implicit', ...merging];
}

function optionsFor({ kind, name }: Group, { hasSecondGroup }: Placement): Trial['options'] {
  if (kind === 'convert') return { methods: [name, ...(hasSecondGroup ? [SECOND_NAME] : [])] };
  // Naming the rules is the consent that a clash needs if it rests on an inferred result.
  return {
    rules: kind === 'result-only' ? ['result-only-overload', 'erasure-clash'] : ['erasure-clash', 'default-clash'],
  };
}

/** Overloads of one name, each with a call or two. */
export function drawGroupTrial(dice: Dice, name: string, versions: readonly ScalaVersion[]): Trial {
  const setting = drawSetting(dice, name, versions);
  const alternatives = drawAlternatives(dice, setting);
  const keys = alternatives.flatMap(({ key }) => key?.type ?? []);
  const targets = [...alternatives, ...alternatives.filter(() => dice.chance(40))];
  const calls = targets.map((target) => drawCall(dice, setting, target, keys));
  // The compilers warn of a default of a private or local method that no call uses.
  const isHidden = setting.owner === 'private' || setting.owner === 'local class';
  const firstCalls = calls.slice(0, alternatives.length);
  const group = {
    ...setting,
    alternatives,
    calls: [
      ...calls,
      ...firstCalls.flatMap(callsBesideConversion),
      ...(isHidden ? firstCalls.map(leavingDefaults) : []),
    ],
  };
  const placement = drawPlacement(dice, group);
  const files = filesOf(new GroupWriter(group, false), placement);
  const compiles = group.kind === 'convert' || group.kind === 'result-only';
  return {
    name,
    kind: group.kind,
    versions,
    files,
    twin: compiles ? files : filesOf(new GroupWriter(group, true), placement),
    meaning: printsExactly(group.calls.map(meaningOf)),
    options: optionsFor(group, placement),
    forms: formsFor(group),
  };
}
