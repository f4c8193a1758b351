import { dummyImplicit } from './dummy-implicit';
import type { Form } from './form';
import { targetName } from './target-name';

export const FORMS: readonly Form[] = [targetName, dummyImplicit];
