package org.nlpml.datafile;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.formula.Spelling;
import org.nlpml.yaml.Place;

/** A line above the rows, which may name their columns, in a comment too. */
record Header(int line, String text, Separator separator) {
  /** A spreadsheet's #N/A or #DIV/0! is none. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*(#(?!N/A|[A-Z/0]+[!?])|%|//)[#%/]*(.*)");

  private static final String UNIT = "\\s*([(\\[/].*)?";

  /** What the first column is called. */
  private static final Pattern POINT =
      Pattern.compile("(?i)\\W*([xrt]|distance|position|radius|depth|xi|ξ|wavenumber)" + UNIT);

  /** Im or imag as a word of its own, also in rho_im, Im(rho) and rhoImag. */
  private static final Pattern IMAGINARY =
      Pattern.compile(
          "(?<!\\p{L})(?i:im|imag|imagin\\p{L}*)(?!\\p{Ll})(?!(?<=M)\\p{Lu})|\\p{Ll}Im(ag)?(?!\\p{Ll})");

  private static final Pattern SPECTRAL =
      Pattern.compile("(?iu)(wave ?length|wl|lambda|λ|freq(uency)?|(photon )?energy)(?!\\p{L}).*");

  static boolean isComment(String line) {
    return COMMENT.matcher(line).matches();
  }

  /**
   * Its names, parted as the rows are or else in a header's own ways, if that gives a count that
   * fits.
   */
  private Optional<List<String>> parted(IntPredicate fits) {
    Matcher comment = COMMENT.matcher(text);
    String bare = comment.matches() ? comment.group(2) : text;
    List<String> words = List.of(bare.strip().split("\\s++(?![(\\[])(?![^(\\[]*[)\\]])"));
    return Stream.of(
            separator == Separator.SPACE && !bare.contains("\"") ? words : separator.cells(bare),
            List.of(bare.strip().split("\\s{2,}|\t")),
            words)
        .map(names -> names.stream().map(name -> name.replaceAll("[,;]$", "")).toList())
        .filter(
            names ->
                fits.test(names.size())
                    && names.stream().anyMatch(name -> name.matches(".*\\p{L}.*")))
        .findFirst();
  }

  /**
   * The names of the columns [from, to) among some cells; none if no line looks like them.
   *
   * @param above the lines above the rows, the lowest first
   * @throws InputException if they are in another order, or too few
   */
  static List<String> names(String file, List<Header> above, int from, int to, int cells) {
    // Units or a rule may lie between the names and the rows.
    List<Header> near = above.stream().limit(2).toList();
    IntPredicate fits = count -> count >= to && count <= cells;
    Function<Header, List<String>> of =
        header -> header.parted(fits).map(all -> all.subList(from, to)).orElse(List.of());
    Header named =
        Stream.concat(
                near.stream()
                    .filter(
                        header ->
                            of.apply(header).stream()
                                .anyMatch(
                                    name -> name.equals("x") || SPECTRAL.matcher(name).matches())),
                near.stream().filter(header -> !of.apply(header).isEmpty()))
            .findFirst()
            .orElse(null);
    if (named == null) {
      if (to - from == 3
          && !near.isEmpty()
          && near.get(0)
              .parted(count -> count == to - 1)
              .filter(
                  two ->
                      two.get(from).matches("(?i)\\W*[xrt]\\b.*") && !isComment(near.get(0).text))
              .isPresent()) {
        throw new Place(file, near.get(0).line, "")
            .error(
                "the header names 2 columns, but the rows have 3; name the third im if it is the"
                    + " imaginary part, and else remove row numbers or decimal commas");
      }
      return List.of();
    }
    List<String> names = of.apply(named);
    // With three columns, r may be the real part.
    boolean swapped =
        names.size() == 2
            && POINT.matcher(names.get(1)).matches()
            && !POINT.matcher(names.get(0)).matches();
    if (swapped || names.lastIndexOf("x") > 0 || names.get(1).matches("(?i)im(ag\\w*)?")) {
      throw new Place(file, named.line, "")
          .error(
              "the columns are "
                  + Spelling.quote(String.join(", ", names))
                  + "; put them in the order point, value, imaginary part, or choose them by"
                  + " columns, such as [2, 1]");
    }
    return names;
  }

  /**
   * What speaks against taking columns of these names for a function of place.
   *
   * @param third whether a third column became the imaginary part unasked
   */
  static List<Advice> doubts(String file, List<String> names, boolean third) {
    if (!names.isEmpty() && SPECTRAL.matcher(names.get(0)).matches()) {
      return List.of(FileCause.SPECTRUM.with(file, Spelling.quote(names.get(0))));
    }
    boolean named = names.size() == 3;
    return third && !(named && IMAGINARY.matcher(names.get(2)).find())
        ? List.of(
            FileCause.THIRD_COLUMN.with(
                file, named ? ", " + Spelling.quote(names.get(2)) + "," : ""))
        : List.of();
  }

  /**
   * The places from 0 of some columns, each given by its number or its name.
   *
   * @param fewest how many names a header needs, lest they belong to other columns
   * @param most the most cells in a row, which names between spaces must not exceed
   */
  static List<Integer> find(
      String file, String[] text, Separator separator, List<String> wanted, int fewest, int most) {
    Predicate<String> numbered = column -> column.matches("\\d{1,6}");
    IntPredicate fits = count -> count >= fewest && (count <= most || separator != Separator.SPACE);
    List<String> named = wanted.stream().filter(numbered.negate()).toList();
    for (int i = 0; i < text.length; i++) {
      List<String> names = new Header(i + 1, text[i], separator).parted(fits).orElse(List.of());
      if (named.stream().allMatch(name -> !placesOf(name, names).isEmpty())) {
        for (String name : named) {
          if (placesOf(name, names).size() > 1) {
            throw new Place(file, i + 1, "")
                .error(
                    "the header has "
                        + Spelling.quote(name)
                        + " twice; give that column by its number");
          }
        }
        return wanted.stream()
            .map(
                column ->
                    numbered.test(column)
                        ? Integer.parseInt(column) - 1
                        : placesOf(column, names).get(0))
            .toList();
      }
    }
    throw new Place(file, 0, "")
        .error(
            "no header names "
                + named.stream().map(Spelling::quote).collect(Collectors.joining(" and "))
                + " and has one name for each column; correct the names, or give the columns by"
                + " number from 1");
  }

  /** A name counts as it stands, or else in any case and without its unit. */
  private static List<Integer> placesOf(String name, List<String> names) {
    String pattern =
        names.contains(name) ? Pattern.quote(name) : "(?iu)" + Pattern.quote(name) + UNIT;
    return IntStream.range(0, names.size())
        .filter(j -> names.get(j).matches(pattern))
        .boxed()
        .toList();
  }
}
