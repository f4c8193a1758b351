import { dummyImplicit } from './dummy-implicit';
import type { Form } from './form';
import { rename } from './rename';
import { reorder } from './reorder';
import { targetName } from './target-name';

export const FORMS: readonly Form[] = [targetName, dummyImplicit, reorder, rename];
