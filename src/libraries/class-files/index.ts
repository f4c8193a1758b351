export { Access, type ClassFile, type Member, readClassFile } from './class-file';
export { type ClassSource, arityOfClass, readJavaClass } from './java-class';
