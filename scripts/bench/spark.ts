// A file whose overloads cannot be judged without Spark SQL, which has one of the longest classpaths in common use.
import path from 'node:path';
import { resolveJars } from '../compilers/classpath';
import type { Files } from './projects';

const SPARK_SQL = 'org.apache.spark:spark-sql_2.12:3.5.10';

const EXPORT = `package jobs

import org.apache.spark.sql.{Column, DataFrame, Dataset, SparkSession}
import org.apache.spark.sql.functions._

object Export {
  def size(rows: DataFrame): Long = rows.count()
  def size(lines: Dataset[String]): Long = lines.count()

  def only(rows: DataFrame, name: String): DataFrame = only(rows, col(name))
  def only(rows: DataFrame, column: Column): DataFrame = rows.select(column).distinct()

  def run(spark: SparkSession): Long = {
    val orders = spark.read.parquet("orders").filter(col("total") > 0)
    size(only(orders, "customer")) + size(spark.read.textFile("notes"))
  }
}
`;

/** The file, its build and `classpath.txt`. It throws if Maven is missing or fails. */
export async function sparkProject(): Promise<Files> {
  const jars = await resolveJars('Spark SQL', [SPARK_SQL]);
  return new Map([
    ['build.sbt', 'scalaVersion := "2.12.20"\n'],
    ['src/main/scala/Export.scala', EXPORT],
    ['classpath.txt', jars.join(path.delimiter)],
  ]);
}
