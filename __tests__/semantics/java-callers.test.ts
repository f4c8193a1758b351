// Java could not call a merged method, so the forms that merge must see which Java files call the overloads.
import { fix } from '../../src';

const STORE = `package shop

class Store {
  def put(code: Int): Int = code
  def put(text: String): Int = text.length
  def opened(): Store = this
  def label(): StringBuilder = new StringBuilder
}

object Store {
  def create(): Store = new Store
}
`;

function isCaller(java: string): boolean {
  const files = { 'shop/Store.scala': STORE, 'app/Client.java': java };
  const { findings, changes } = fix(files, { form: 'magnet', methods: ['put'], scala: ['2.13'] });
  const isDeclined = findings.some(({ declines }) => declines.some(({ reason }) => reason.includes('java calls it')));
  expect(changes.length === 0).toBe(isDeclined);
  return isDeclined;
}

const inClient = (members: string): string => `package app;\nimport shop.Store;\nclass Client { ${members} }`;

test.each([
  'void fill(Store store) { store.put(1); }',
  'void fill(final Store  store) { store /* first */\n . put (1); }',
  'Store store; void fill() { this.store.put(1); }',
  'void fill(List<Store> stores) { for (Store each : stores) { if (true) { each.put(1); } } }',
  'void fill() { var store = new Store(); store.put(1); }',
  'void fill() { var one = Store.create(); var two = one.opened(); two.put(1); }',
  'int fill() { return new shop.Store().put(1); }',
  'int fill(Object any) { return ((Store) any).put(1); }',
  'int fill() { return Store.create().opened().put(1); }',
  'Store store() { return null; } int fill() { return store().put(1); }',
  'IntUnaryOperator filler(Store store) { return store::put; }',
  'class Outlet extends Store { int fill() { return put(1); } }',
  'class Outlet extends Store { int fill() { return super.put(1); } }',
])('it sees the call in %j', (members) => expect(isCaller(inClient(members))).toBe(true));

test.each([
  'void fill(Store store) { /* store.put(1); */ }',
  'String hint(Store store) { return "store.put(1)"; }',
  'void fill(Store store, Map<String, Store> stores) { stores.put("a", store); }',
  'void fill(Store store) { store.label().put(1); }',
  'void fill(Store store) { wrap(store).put(1); put(1); }',
  'void one(Store store, Map b) { var a = b; a.put(1, 2); } void two(Map a) { var b = a; }',
  'class Outlet extends Store { void put(long code, long count) {} }',
  'void fill(Store store) { store.put(1; }',
])('it sees none in %j', (members) => expect(isCaller(inClient(members))).toBe(false));

test.each([
  ['package shop ;', true],
  ['package app; import shop . * ;', true],
  ['package app; // import shop.Store;\n', false],
  ['package app; import depot.Store;', false],
])('after %j, whether `Store` is the Scala class is %s', (head, expected) =>
  expect(isCaller(`${head} class Client { void fill(Store store) { store.put(1); } }`)).toBe(expected),
);
