name := "shop"
scalaVersion := "2.13.18"
