// Small facts about a call that several forms need.
import { locate } from '../../src/model/finding';
import { type Method } from '../../src/model/method';
import { showPlace } from '../../src/model/wording';
import { type Call } from '../../src/semantics/calls';
import { headerOf } from '../../src/syntax/headers';

export const placeOf = ({ file, mention }: Call): string => showPlace(locate(file, mention));

export const receiverOf = ({ file, mention: { receiver } }: Call): string =>
  receiver ? file.text.slice(receiver.start, receiver.end) : '';

export const isSuperCall = (call: Call): boolean => /(?:^|\.)super(?:\[.*\])?$/.test(receiverOf(call));

export const isTailRecursive = ({ definition }: Method): boolean =>
  headerOf(definition).annotations.some(({ name }) => name.endsWith('tailrec'));
