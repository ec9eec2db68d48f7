import static seqspeckit.Algorithms.*;
import static seqspeckit.Real.*;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.chars.CharArrays;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import it.unimi.dsi.fastutil.objects.ObjectHeaps;
import it.unimi.dsi.fastutil.shorts.ShortArrays;
import java.io.IOException;
import seqspeckit.Adapter;
import seqspeckit.Kind;
import seqspeckit.Slice;

/** The adapter fastutil: its sorts, heaps and other functions on arrays. */
public final class Fastutil {
  private Fastutil() {}

  public static void main(String[] unused) throws IOException {
    var adapter = new Adapter("fastutil", Translation.versionOf(IntArrays.class));
    adapter
        .bind(SORT, OBJECTS, a -> ObjectArrays.quickSort(a.range(), a.order()))
        .label("quickSort")
        .differs("comparisons", "it is documented as a quicksort, with no bound on its worst case")
        .predicateFormOnly();
    bindSort(adapter, "quickSort", LONGS.slices(), LongArrays::quickSort);
    bindSort(adapter, "quickSort", DOUBLES.slices(), DoubleArrays::quickSort);
    bindSort(adapter, "radixSort", INTS.slices(), IntArrays::radixSort);
    bindSort(adapter, "radixSort", LONGS.slices(), LongArrays::radixSort);
    bindSort(adapter, "radixSort", SHORTS.slices(), ShortArrays::radixSort);
    bindSort(adapter, "radixSort", CHARS.slices(), CharArrays::radixSort);
    bindSort(adapter, "radixSort", BYTES.slices(), ByteArrays::radixSort);
    bindSort(adapter, "radixSort", FLOATS.slices(), FloatArrays::radixSort);
    bindSort(adapter, "radixSort", DOUBLES.slices(), DoubleArrays::radixSort);
    adapter
        .bind(STABLE_SORT, OBJECTS, a -> ObjectArrays.mergeSort(a.range(), a.order()))
        .predicateFormOnly();
    adapter.bind(
        BINARY_SEARCH,
        OBJECTS,
        a -> ObjectArrays.binarySearch(a.range(), a.value(), a.order()) >= 0);
    adapter.bind(REVERSE, INTS.slices(), a -> Translation.onPart(a.range(), IntArrays::reverse));
    adapter
        .bind(
            SHUFFLE,
            OBJECTS.slices(),
            a ->
                Translation.onPart(
                    a.range(),
                    (array, from, to) -> ObjectArrays.shuffle(array, from, to, a.random())))
        .predicateFormOnly();

    // Its heaps have their least element on top, so they get the order turned round.
    adapter.bind(
        MAKE_HEAP,
        OBJECTS,
        a -> ObjectHeaps.makeHeap(a.range(), a.range().length, a.order().reversed()));
    adapter.bind(
        PUSH_HEAP,
        OBJECTS,
        a ->
            ObjectHeaps.upHeap(
                a.range(), a.range().length, a.range().length - 1, a.order().reversed()));
    adapter.serve();
  }

  private static <A> void bindSort(
      Adapter adapter, String label, Kind<Slice<A>, ?> kind, Translation.OnPart<A> sort) {
    adapter
        .bind(SORT, kind, a -> Translation.onPart(a.range(), sort))
        .label(label)
        .defaultFormOnly();
  }
}
