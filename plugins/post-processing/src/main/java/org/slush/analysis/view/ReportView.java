package org.slush.analysis.view;

import java.awt.Color;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Hashtable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.swing.BorderFactory;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.html.HTMLEditorKit;
import org.scijava.plugin.Plugin;
import org.slush.workflow.api.Kinds;
import org.slush.workflow.api.OutputView;

/** Shows a report as well as Swing can, and offers it to the browser. */
@Plugin(type = OutputView.class, name = Kinds.REPORT)
public final class ReportView extends FileView<Document> {
    private static final Pattern EMBEDDED = Pattern.compile("src=\"data:image/[\\w+]+;base64,([^\"]*+)\"");
    private static final int PICTURE_WIDTH = 640;
    private static final int PICTURE_HEIGHT = 520;

    /** The little of the report's look that Swing understands. */
    private static final String STYLE =
            "<style>body { font-family: sans-serif; color: #1a1a1a } th { text-align: left }"
                    + " pre { background: #f4f5f7 } .number { text-align: right } .short { background: #fde3de }</style>";

    private final JEditorPane page = new JEditorPane();

    public ReportView() {
        page.setEditable(false);
        page.setEditorKit(new HTMLEditorKit());
        // A report is a white page in any theme, as its figures are.
        page.setBackground(Color.WHITE);
        page.setBorder(BorderFactory.createEmptyBorder(0, 16, 8, 16));
        layOut(new JScrollPane(page), "Open in browser");
    }

    @Override
    String display(Document document) {
        page.setDocument(document);
        page.setCaretPosition(0);
        return "";
    }

    @Override
    void clear() {
        display(page.getEditorKit().createDefaultDocument());
    }

    /** Swing knows no embedded pictures, but takes pictures from a table that the document carries. */
    @Override
    @SuppressWarnings("JdkObsolete") // It wants a Dictionary.
    Document read(Path path) throws IOException {
        Hashtable<URL, Image> pictures = new Hashtable<>();
        StringBuilder html = new StringBuilder();
        Matcher embedded = EMBEDDED.matcher(Files.readString(path)
                .replaceAll("<a href=\"data:[^>]*+>[^<]*+</a>", "")
                .replaceFirst("(?s)<style>.*?</style>", STYLE));
        while (embedded.find()) {
            BufferedImage image =
                    ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(embedded.group(1))));
            URL name = URI.create("file:/embedded-" + pictures.size()).toURL();
            if (image != null) {
                pictures.put(
                        name,
                        PictureView.shrunk(
                                image,
                                Math.max(
                                        1,
                                        Math.min(
                                                PICTURE_WIDTH,
                                                PICTURE_HEIGHT * image.getWidth() / image.getHeight()))));
            }
            embedded.appendReplacement(html, image == null ? "" : "src=\"" + name + "\"");
        }
        HTMLEditorKit kit = new HTMLEditorKit();
        Document document = kit.createDefaultDocument();
        document.putProperty("IgnoreCharsetDirective", true);
        document.putProperty("imageCache", pictures);
        try {
            kit.read(new StringReader(embedded.appendTail(html).toString()), document, 0);
        } catch (BadLocationException e) {
            throw new IllegalStateException("Every document has a start.", e);
        }
        return document;
    }
}
