// Reads every class of a jar or folder, the way a run does, and counts what comes of it.
import { type ClassFile, readClassFile } from '../../src/libraries/class-files';
import { Libraries } from '../../src/libraries/classpath';
import { Unreadable } from '../../src/libraries/declarations';
import { type ClassStore, joined } from '../../src/libraries/jars/class-store';
import { readUnit } from '../../src/libraries/jars/compiled-unit';
import { encodeName, isPackageObject, packageOf, decodeName } from '../../src/libraries/jars/file-names';
import { BadInput } from '../../src/model/bad-input';
import { type Definition, type SourceFile, isJava, isTemplate } from '../../src/model/outline';
import type { ScalaVersion } from '../../src/model/source';
import { libraryScopes } from '../../src/semantics/libraries/stubs';
import { Project, type View } from '../../src/semantics/project';
import { type ClassFiles, type Comparison, compareMethods } from './methods';
import { stubFaults } from './stub-faults';

export type Remark = 'unreadable' | 'broken' | Exclude<Comparison['verdict'], 'equal'>;

/** `classes` counts class files, and `stubs` the top-level names among them. The verdicts count methods. */
export type Counts = Record<'classes' | 'stubs' | Remark | 'equal', number>;

const noCounts = (): Counts => ({
  classes: 0,
  stubs: 0,
  unreadable: 0,
  broken: 0,
  equal: 0,
  unknown: 0,
  different: 0,
  absent: 0,
});

export class ErasureComparison {
  readonly counts: Counts = noCounts();
  private readonly libraries: Libraries;
  private readonly view: View;
  /** An empty file with the classpath, from which names are looked up. */
  private readonly user: SourceFile;

  constructor(
    entries: readonly string[],
    version: ScalaVersion,
    private readonly onRemark: (remark: Remark, describe: () => string) => void,
  ) {
    // Each file that cannot be read is remarked on below, and not only the first of a jar.
    this.libraries = new Libraries(() => undefined);
    const classpath = this.libraries.classpath(entries);
    const scala = { versions: [version], known: true, origin: 'the comparison' };
    const path = 'User.scala';
    const project = new Project([
      { path, projectPath: path, text: '', scala, selected: false, classpathOn: () => classpath },
    ]);
    this.view = project.view(version);
    this.user = project.files[0] as SourceFile;
  }

  /** One of the classpath's entries. */
  compare(location: string): void {
    const { store } = this.libraries.entry(location);
    if (!store) return this.remark('unreadable', () => location);
    for (const folder of store.folders()) {
      for (const stem of store.stemsIn(folder)) {
        this.counts.classes++;
        try {
          this.compareStem(location, store, folder, stem);
        } catch (error) {
          if (!(error instanceof Unreadable || error instanceof BadInput)) throw error;
          this.remark(
            error instanceof Unreadable ? 'unreadable' : 'broken',
            () => `${joined(folder, stem)}: ${error.message}`,
          );
        }
      }
    }
  }

  private compareStem(location: string, store: ClassStore, folder: string, stem: string): void {
    const unit = readUnit(store, folder, stem);
    if (!unit) return;
    const name = isPackageObject(stem) ? 'package' : decodeName(stem);
    const stub = this.libraries.entry(location).stubOf(folder, stem);
    const classpath = this.user.source.classpathOn?.(this.view.version);
    // An earlier entry may have a class of the same name.
    if (!stub || !classpath?.stubsOf(packageOf(folder), name).includes(stub)) return;
    this.counts.stubs++;
    const scopes = libraryScopes(this.user, this.view.version, packageOf(folder), name);
    const scope = scopes.find(({ file }) => file.source.stub === stub);
    const [fault] = scope ? stubFaults(unit.declarations, scope) : ['the skimmer rejects it'];
    if (fault !== undefined) this.remark('broken', () => `${joined(folder, stem)}: ${fault}`);
    const classFileOf = (binaryName: string): ClassFile | undefined => {
      const bytes = store.read(folder, binaryName, '.class');
      return bytes && readClassFile(bytes);
    };
    for (const template of scope?.children.filter(isTemplate) ?? []) this.compareTemplate(template, stem, classFileOf);
  }

  private compareTemplate(
    template: Definition,
    stem: string,
    classFileOf: (stem: string) => ClassFile | undefined,
  ): void {
    const isModule = template.kind === 'object' && !isJava(template.file);
    const files: ClassFiles = {
      own: classFileOf(isModule ? `${stem}$` : stem),
      companion: isModule ? classFileOf(stem) : undefined,
    };
    for (const { verdict, describe } of compareMethods(this.view, template, files)) {
      if (verdict === 'equal') this.counts.equal++;
      else this.remark(verdict, describe);
    }
    for (const inner of template.children.filter(isTemplate))
      this.compareTemplate(inner, `${stem}$${encodeName(inner.name)}`, classFileOf);
  }

  private remark(remark: Remark, describe: () => string): void {
    this.counts[remark]++;
    this.onRemark(remark, describe);
  }
}
