import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.lang.invoke.MethodType;
import java.lang.reflect.*;
import java.net.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;
import javax.tools.ToolProvider;

/**
 * Keeps the Scala compiler on the class path warm. Arguments: its main class, the library's class path, its options.
 *
 * <p>A request is a line on standard input: "run" or "describe", a space, and a folder that holds src/ and classes/.
 * The answer is a line on standard output: the status, then the output and the warnings in Base64.
 */
public class WarmCompiler {
  static final int RUN_LIMIT_SECONDS = 60;
  static final PrintStream answers = System.out;
  static final PrintStream failures = System.err;
  static final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  final Method process;
  final String library;
  final List<String> options;
  final ClassLoader libraryLoader;

  WarmCompiler(String[] args) throws Exception {
    process = Class.forName(args[0]).getMethod("process", String[].class);
    library = args[1];
    options = List.of(args).subList(2, args.length);
    List<URL> jars = new ArrayList<>();
    for (String jar : library.split(File.pathSeparator)) jars.add(Path.of(jar).toUri().toURL());
    libraryLoader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  public static void main(String[] args) throws Exception {
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    // Scala's Console keeps the streams that it first sees, so they are replaced once and for all.
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setErr(System.out);

    // This thread only reads, so it notices at once when the parent is gone, however busy the other one is.
    WarmCompiler compiler = new WarmCompiler(args);
    Executor worker = Executors.newSingleThreadExecutor();
    requests.lines().forEach(request -> worker.execute(() -> compiler.answer(request.split(" ", 2))));
    Runtime.getRuntime().halt(0);
  }

  void answer(String[] request) {
    try {
      printed.reset();
      Path classes = Path.of(request[1], "classes");
      if (!compile(Path.of(request[1], "src"), classes)) {
        answers.println("rejected " + takePrinted() + " ");
        return;
      }
      String warnings = takePrinted();
      try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, libraryLoader)) {
        String status = request[0].equals("run") ? run(classes, loader) : describe(classes, loader);
        answers.println(status + " " + takePrinted() + " " + warnings);
      }
    } catch (Throwable failure) {
      failure.printStackTrace(failures);
      Runtime.getRuntime().halt(1);
    }
  }

  static String takePrinted() {
    String text = Base64.getEncoder().encodeToString(printed.toByteArray());
    printed.reset();
    return text;
  }

  /** Scala's compilers read Java sources but write no classes for them, so javac follows. */
  boolean compile(Path sources, Path classes) throws Exception {
    List<String> java = filesBelow(sources, ".java");
    List<String> scala = filesBelow(sources, ".scala");
    String classpath = classes + File.pathSeparator + library;
    Path ownOptions = sources.resolve("scalac.options");
    if (Files.exists(ownOptions)) {
      return compileScala(join(completed(Files.readAllLines(ownOptions), classpath, classes), scala, java));
    }
    List<String> common = List.of("-classpath", classpath, "-d", classes.toString(), "-encoding", "UTF-8");
    if (!scala.isEmpty() && !compileScala(join(common, options, scala, java))) return false;
    return java.isEmpty() || ToolProvider.getSystemJavaCompiler().run(null, null, null, join(common, java)) == 0;
  }

  /** Adds what every compilation needs to a request's own options. Scala 3 refuses an option that comes twice. */
  static List<String> completed(List<String> own, String classpath, Path classes) {
    List<String> all = new ArrayList<>(own);
    int jars = all.indexOf("-classpath") + 1;
    if (jars > 0) all.set(jars, classpath + File.pathSeparator + all.get(jars));
    else all.addAll(List.of("-classpath", classpath));
    if (!all.contains("-d")) all.addAll(List.of("-d", classes.toString()));
    if (!all.contains("-encoding")) all.addAll(List.of("-encoding", "UTF-8"));
    return all;
  }

  boolean compileScala(String[] args) throws ReflectiveOperationException {
    try {
      // Scala 2 returns its verdict, and Scala 3 its reporter.
      Object result = process.invoke(null, (Object) args);
      if (result instanceof Boolean) return (Boolean) result;
      return !(Boolean) result.getClass().getMethod("hasErrors").invoke(result);
    } catch (InvocationTargetException crash) {
      System.out.println("The compiler crashed: " + crash.getCause());
      return false;
    }
  }

  static String run(Path classes, ClassLoader loader) throws Exception {
    if (!Files.exists(classes.resolve("Main.class"))) return "ran";
    FutureTask<Object> main =
        new FutureTask<>(
            () -> loader.loadClass("Main").getMethod("main", String[].class).invoke(null, (Object) new String[0]));
    new Thread(main).start();
    try {
      main.get(RUN_LIMIT_SECONDS, TimeUnit.SECONDS);
      return "ran";
    } catch (ExecutionException wrapped) {
      Throwable cause = wrapped.getCause();
      while (cause instanceof InvocationTargetException || cause instanceof ExceptionInInitializerError) {
        cause = cause.getCause();
      }
      System.out.println(cause);
      return "threw";
    } catch (TimeoutException endless) {
      // A thread cannot be stopped, so the JVM has to go.
      throw new IllegalStateException("Main did not end within " + RUN_LIMIT_SECONDS + " seconds");
    }
  }

  /** Prints a line for each method and constructor: class, name, descriptor, whether static, whether a bridge. */
  static String describe(Path classes, ClassLoader loader) throws Exception {
    for (String file : filesBelow(classes, ".class")) {
      String name = classes.relativize(Path.of(file)).toString().replaceAll("\\.class$", "");
      Class<?> type = loader.loadClass(name.replace(File.separatorChar, '.'));
      for (Method m : type.getDeclaredMethods()) printMember(m, m.getName(), m.getReturnType(), m.isBridge());
      for (Constructor<?> c : type.getDeclaredConstructors()) printMember(c, "<init>", void.class, false);
    }
    return "ran";
  }

  static void printMember(Executable member, String name, Class<?> result, boolean isBridge) {
    String owner = member.getDeclaringClass().getName();
    String descriptor = MethodType.methodType(result, member.getParameterTypes()).toMethodDescriptorString();
    boolean isStatic = Modifier.isStatic(member.getModifiers());
    System.out.printf("%s\t%s\t%s\t%b\t%b\n", owner, name, descriptor, isStatic, isBridge);
  }

  static List<String> filesBelow(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(Path::toString).filter(file -> file.endsWith(extension)).sorted().collect(Collectors.toList());
    }
  }

  @SafeVarargs
  static String[] join(List<String>... lists) {
    return Stream.of(lists).flatMap(List::stream).toArray(String[]::new);
  }
}
