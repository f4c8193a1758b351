import { dropDefault } from './drop-default';
import { dummyImplicit } from './dummy-implicit';
import type { Form } from './form';
import { forwarders } from './forwarders';
import { magnet } from './magnet';
import { nameGiven } from './name-given';
import { rename } from './rename';
import { reorder } from './reorder';
import { targetName } from './target-name';
import { typeclass } from './typeclass';
import { typedLambda } from './typed-lambda';

export const FORMS: readonly Form[] = [
  targetName,
  dummyImplicit,
  magnet,
  typeclass,
  forwarders,
  typedLambda,
  reorder,
  rename,
  dropDefault,
  nameGiven,
];
