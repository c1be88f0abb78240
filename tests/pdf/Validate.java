import java.io.File;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** Prints one line for each file and standard: PASS or FAIL, the standard, the file, and the clauses broken. */
public class Validate {
  public static void main(String[] files) throws Exception {
    VeraGreenfieldFoundryProvider.initialise();
    var foundry = Foundries.defaultInstance();
    for (var standard : new PDFAFlavour[] {PDFAFlavour.PDFA_3_A, PDFAFlavour.PDFUA_1}) {
      for (var file : files) {
        try (var parser = foundry.createParser(new File(file), standard)) {
          var result = foundry.createValidator(standard, false).validate(parser);
          var broken = result.getTestAssertions().stream().map(test -> test.getMessage()).distinct().toList();
          System.out.println((result.isCompliant() ? "PASS " : "FAIL ") + standard + " " + file + " " + broken);
        }
      }
    }
  }
}
