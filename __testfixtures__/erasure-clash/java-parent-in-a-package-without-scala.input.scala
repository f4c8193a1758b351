// file: Report.java
package office.print;
public class Report {
  public int add(java.util.List<String> lines) { return 1; }
}
// file: Totals.scala
package shop

class Totals extends office.print.Report {
  def add(amounts: java.util.List[Integer]): Int = 2 // error: erasure-clash
}
