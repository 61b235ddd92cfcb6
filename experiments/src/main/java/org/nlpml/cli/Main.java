package org.nlpml.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.nlpml.formula.Spelling;
import org.nlpml.plugin.Product;
import org.nlpml.results.ResultsException;
import org.nlpml.run.SlurmException;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.yaml.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code nlpml} command. */
@Command(
    name = "nlpml",
    description = "Experiments on the nonlocal Helmholtz equation with perfectly matched layers.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nStart with:  nlpml new study > mine.yaml && nlpml run mine.yaml",
      "%nExit status: 0 all well; 1 a case, an expectation or a check failed;",
      "             2 bad usage, an invalid study or a failed write."
    })
public final class Main {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int INVALID = 2;

  private static final List<String> COMMANDS =
      List.of(
          "run",
          "check",
          "report",
          "dispersion",
          "plugins",
          "schema",
          "new",
          "verify",
          "completion");

  @CommandLine.Mixin CommonOptions common = new CommonOptions();

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // No option has these types, and looking for them slows the start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");

    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }

  /** Runs a command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    boolean debug = List.of(args).contains("--debug");
    int status;
    try {
      status = parser(out, err, debug, args).execute(args);
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      status = fail(e, debug, err);
    }
    // This flushes, too.
    if (out.checkError()) {
      err.println("error: cannot write to standard output; the disk is full, or the pipe closed");
      status = INVALID;
    }
    err.flush();
    return status;
  }

  private static CommandLine parser(
      PrintWriter out, PrintWriter err, boolean debug, String... args) {
    CommandLine root = new CommandLine(new Main());
    // Each command costs reflection at start-up, so only the one that is asked for is built.
    boolean one = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
    (one ? List.of(args[0]) : COMMANDS).forEach(name -> root.addSubcommand(name, command(name)));
    return root.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler((e, unused) -> badUsage(e, err))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(e, debug, err));
  }

  private static Object command(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "check" -> new CheckCommand();
      case "report" -> new ReportCommand();
      case "dispersion" -> new DispersionCommand();
      case "plugins" -> new PluginsCommand();
      case "schema" -> new SchemaCommand();
      case "verify" -> new VerifyCommand();
      case "new" -> new NewCommand();
      default -> new CompletionCommand();
    };
  }

  private static int badUsage(ParameterException e, PrintWriter err) {
    CommandLine command = e.getCommandLine();
    String message = String.valueOf(e.getMessage());
    if (message.startsWith("Missing required subcommand")) {
      command.usage(err);
      return INVALID;
    }
    if (e.getCause() instanceof InvalidPathException path) {
      message = explain(path);
    }
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        List<String> options =
            command.getCommandSpec().options().stream()
                .filter(option -> !option.hidden())
                .map(option -> option.longestName())
                .toList();
        message =
            "unknown option "
                + Spelling.quote(word)
                + "; "
                + Spelling.hint(word.replaceFirst("=.*", ""), options);
      } else if (!command.getSubcommands().isEmpty()) {
        message =
            "unknown command "
                + Spelling.quote(word)
                + "; "
                + Spelling.hint(word, command.getSubcommands().keySet());
      }
    }
    err.println("error: " + message);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return INVALID;
  }

  private static String explain(InvalidPathException e) {
    return Spelling.quote(e.getInput())
        + " is not a valid path; one that is not ASCII needs a UTF-8 locale, such as"
        + " LC_ALL=C.UTF-8";
  }

  private static int fail(Throwable fault, boolean debug, PrintWriter err) {
    if (debug) {
      fault.printStackTrace(err);
    }
    boolean invalid =
        fault instanceof InputException
            || fault instanceof ResultsException
            || fault instanceof SlurmException
            || fault instanceof InvalidSettingException;
    if (invalid || fault instanceof UnsolvableException) {
      err.println("error: " + fault.getMessage());
      return invalid ? INVALID : FAILED;
    }
    if (fault instanceof InvalidPathException e) {
      err.println("error: " + explain(e));
      return INVALID;
    }
    err.println(
        fault instanceof OutOfMemoryError
            ? "error: out of memory; raise the heap with NLPML_HEAP=8g (java -Xmx8g). Finished"
                + " cases are kept"
            : "error: unexpected " + fault + "; --debug shows where");
    return FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"nlpml " + Product.version()};
    }
  }
}
