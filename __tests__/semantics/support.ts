import { Project } from '../../src/semantics';
import { sourceOf } from '../syntax/support';

/** One file, as one version of Scala sees it. */
export function open(text, version) {
  const project = new Project([sourceOf(text, [version])]);
  return { view: project.view(version), file: project.files[0] };
}

/**
 * The rows of a table that hold on a version. The last column of a row is its answer, or its answers by version, as in
 * `{ '2.12 2.13': 1, 3: 2 }`. A version without an answer leaves the row out.
 */
export function rowsFor(version, table) {
  return Object.entries(table).flatMap(([topic, rows]) =>
    rows.flatMap((row) => {
      const answers = row.at(-1);
      const key = Object.keys(answers).find((versions) => versions.split(' ').includes(version));
      const answer = answers.constructor === Object ? answers[key] : answers;
      return answer === undefined ? [] : [{ topic, columns: row.slice(0, -1), answer }];
    }),
  );
}

/** The errors of a compilation, without its warnings. */
export function errorsIn({ status, output }) {
  const messages = status === 'ran' ? [] : output.split(/^(?=.*\.scala:\d+)/m);
  return messages.filter((message) => !/^.*warning/i.test(message));
}
