// scala: 2.13
// method: *
// declines: Client.java calls it, and Java could not call the merged method
// declines: Report.java calls it

// file: shop/Store.scala
package shop

class Store {
  def put(code: Int): Int = code
  def put(text: String): Int = text.length
}

object Prices {
  def of(cents: Int): Int = cents
  def of(text: String): Int = text.toInt
}
// file: app/Client.java
package app;

import shop.Store;

class Client {
  int fill(Store store) { return store.put(1); }
}
// file: app/Report.java
package app;

import shop.Prices$;

class Report {
  int total = Prices$.MODULE$.of("1");
}
