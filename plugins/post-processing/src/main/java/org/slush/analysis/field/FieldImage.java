package org.slush.analysis.field;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import net.imglib2.img.Img;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;

/**
 * A field file as an ImgLib2 image for reading, whose planes are loaded on demand and given up when memory is short.
 * Its axes are those of the file: width and height, then channel, slice and time where there is more than one.
 */
public final class FieldImage extends PlanarImg<FloatType, FloatArray> {
    private final FieldFile file;
    private final Map<Integer, SoftReference<FloatArray>> planes = new ConcurrentHashMap<>();

    private FieldImage(FieldFile file, long[] dimensions) {
        super(dimensions, new Fraction());
        this.file = file;
    }

    public static Img<FloatType> of(FieldFile file) {
        FieldInfo info = file.info();
        LongStream more = LongStream.of(
                info.channels().size(), info.grid().depth(), info.times().size());
        FieldImage image = new FieldImage(
                file,
                LongStream.concat(LongStream.of(info.grid().width(), info.grid().height()), more.filter(n -> n > 1))
                        .toArray());
        image.setLinkedType(new FloatType(image));
        return image;
    }

    @Override
    public FloatArray update(Object sampler) {
        // A sampler may pass over planes that do not exist, as long as it reads nothing there.
        int index = ((PlanarContainerSampler) sampler).getCurrentSliceIndex();
        return getPlane(Math.max(0, Math.min(numSlices() - 1, index)));
    }

    @Override
    public FloatArray getPlane(int index) {
        SoftReference<FloatArray> kept = planes.get(index);
        FloatArray plane = kept == null ? null : kept.get();
        if (plane == null) {
            try {
                plane = new FloatArray(file.plane(index));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            planes.put(index, new SoftReference<>(plane));
        }
        return plane;
    }
}
