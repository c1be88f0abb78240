import java.io.File;
import java.io.FileOutputStream;
import java.util.Calendar;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;

/** For each three arguments IN OUT STEP, Apache PDFBox appends a blank signature or timestamp, or saves anew. */
public class PrepareSignature {
    public static void main(String[] arguments) throws Exception {
        for (int at = 0; at < arguments.length; at += 3) {
            String step = arguments[at + 2];
            try (PDDocument pdf = Loader.loadPDF(new File(arguments[at]));
                    FileOutputStream output = new FileOutputStream(arguments[at + 1])) {
                if (step.equals("save")) {
                    pdf.save(output);
                    continue;
                }
                PDSignature signature = new PDSignature();
                signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
                COSDictionary field = null;
                if (step.equals("timestamp")) {
                    signature.setType(COSName.DOC_TIME_STAMP);
                    signature.setSubFilter(COSName.getPDFName("ETSI.RFC3161"));
                } else {
                    signature.setSubFilter(PDSignature.SUBFILTER_ADBE_PKCS7_DETACHED);
                    signature.setSignDate(Calendar.getInstance());
                    field = pdf.getDocumentCatalog().getAcroForm(null).getField(step).getCOSObject();
                    field.setItem(COSName.V, signature);
                }
                COSBase box = field == null ? null : field.getItem(COSName.RECT);
                pdf.addSignature(signature, content -> new byte[1]);
                if (field != null) {
                    field.setItem(COSName.RECT, box); // without a picture to show, PDFBox shrinks it to nothing
                }
                pdf.saveIncremental(output);
            }
        }
    }
}
