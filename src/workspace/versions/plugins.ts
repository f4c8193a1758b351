// A published plugin cannot be read here. Its name has to tell whether it may choose a module's Scala version.

/** The trades of plugins that leave the version alone, as parts of their names. */
const ORDINARY_TRADES = [
  // Packaging and publishing
  'pack|docker|universal|debian|rpm|windows|linux|graal|jlink|jdk|jib|jar|assembl|shad(?:e|ow|ing)|osgi|launch|script',
  'systemd|systemv|upstart|serverapp|agent|publish|release|sonatype|nexus|artifactory|deploy|sign|git|vcs|dynver',
  // Documentation, checks and tests
  'doc|site|paradox|laika|pages|jekyll|hugo|sphinx|header|licen[cs]e|mima|fmt|format|style|lint|scalafix|wart',
  'spot|sonar|cover|depend|versions|test|jmh|bench|stress|multijvm|multinode|gatling|revolver|reproducible',
  // Platforms, frameworks and generators
  'scalajs|native|bundler|jsenv|scalablytyped|play|twirl|web|routes|jetty|tomcat|spring|quarkus|lombok|kotlin|java',
  'buildinfo|proto|grpc|avro|thrift|scrooge|smithy|openapi|swagger|guardrail|caliban|antlr|xjc|xb|codegen|flyway',
];
const ORDINARY = new RegExp(ORDINARY_TRADES.join('|'), 'i');

export function mayChooseVersion(plugin: string): boolean {
  // Where a plugin is published says nothing of its trade.
  return /convention/i.test(plugin) || !ORDINARY.test(plugin.replace(/\bgit(?:hub|lab)\b/g, ''));
}
