import { Decline } from '../src/model/fix';
import { quoteMethod, quoteNames } from '../src/model/wording';
import { deadDefaultsOf } from '../src/semantics';
import type { Form } from './form';
import { removeDefault } from './support/removal';

export const dropDefault: Form = {
  id: 'drop-default',
  manual: {
    summary: 'Deletes a default argument that no call can reach.',
    details: `Every call goes where it went before. Comments beside the default stay.

It declines where one of the file's Scala versions still uses the default, and where \`f _\` without an expected type relies on it: with the default, the shorter overload is the more specific one, and without it neither is.`,
    example: {
      scala: '3',
      rule: 'dead-default',
      form: 'drop-default',
      before: `class Timer(seconds: Int = 5):
  def this() = this(10)
`,
      after: `class Timer(seconds: Int):
  def this() = this(10)
`,
    },
  },
  fix({ methods: [method], version, guesses }, project) {
    if (!method) throw new Decline('there is no default to delete');
    const { file } = method.definition;
    const views = project.viewsOf(file);
    const { parameters } = deadDefaultsOf(project.view(version), method);
    const dissent = views.find((view) =>
      parameters.some((each) => !deadDefaultsOf(view, method).parameters.includes(each)),
    );
    if (dissent) throw new Decline(`Scala ${dissent.version} uses the default`);
    const names = quoteNames(parameters.map(({ name }) => name));
    return {
      summary: `deletes the default${parameters.length > 1 ? 's' : ''} of ${names} in ${quoteMethod(method)}`,
      edits: parameters.flatMap((parameter) => removeDefault(file, parameter)),
      notes:
        guesses.length > 0 ? ['if the result types differ, a call that expects the longer one stops compiling'] : [],
    };
  },
};
