package dev.cgloss.semantics;

import static dev.cgloss.semantics.Footprint.roundUp;

import dev.cgloss.source.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;

/** A record as Microsoft's compiler lays it out for x86-64. */
final class MicrosoftRecord implements PlacedRecord {
    private static final long EMPTY_C_STRUCT_SIZE = 4;

    private final RecordPlan plan;
    private final boolean isEmpty;
    private final long packLimit;
    private final List<RecordLayout.Field> fields = new ArrayList<>();
    private final long sizeAsBase;
    private final RecordLayout layout;

    private long size;
    private long alignment = 1;

    /** What {@code alignas} asks for, here or in a part. No packing lowers it. */
    private long required = 1;

    /** The size of the unit that the last bit-field lies in; 0 after anything else. */
    private long unitSize;

    private long freeBits;
    private boolean startsEmpty;
    private boolean endsEmpty;

    MicrosoftRecord(RecordPlan plan, Target target, boolean isCpp) {
        this.plan = plan;
        this.isEmpty = plan.isEmpty();
        long pragma = plan.packLimit() > target.pointerSize() ? 0 : plan.packLimit();
        this.packLimit = plan.request().isPacked() ? 1 : pragma;
        placeBases();
        for (RecordPlan.Slot slot : plan.slots()) {
            if (slot.bitWidth().isPresent()) {
                placeBitField(slot, slot.bitWidth().getAsLong());
            } else {
                placeMember(slot);
            }
        }
        if (plan.needsOwnVtablePointer()) {
            long shift = roundUp(target.pointerSize(), Math.max(required, alignment));
            fields.replaceAll(field -> field.movedBy(shift));
            fields.add(0, RecordPlan.vtablePointer(target));
            size += shift;
            alignment = Math.max(alignment, limited(target.pointerSize()));
        }
        this.sizeAsBase = roundUp(size, isCpp ? limited(alignment) : alignment);
        required = Math.max(required, plan.request().alignment());
        alignment = Math.max(alignment, required);
        size = roundUp(sizeAsBase, Math.max(limited(alignment), required));
        if (size == 0) {
            startsEmpty = true;
            endsEmpty = true;
            long least = isCpp ? 1 : EMPTY_C_STRUCT_SIZE;
            size = required >= least ? alignment : least;
        }
        this.layout = new RecordLayout(size, alignment, List.copyOf(fields));
    }

    /** Those with a vtable pointer go first. A byte keeps two neighbouring empty objects apart. */
    private void placeBases() {
        for (MicrosoftRecord base : plan.bases().stream()
                .sorted(Comparator.comparing(other -> !other.plan().isDynamic()))
                .map(MicrosoftRecord.class::cast)
                .toList()) {
            if (fields.isEmpty()) {
                startsEmpty = base.startsEmpty;
            } else if (endsEmpty && base.startsEmpty) {
                size++;
            }
            endsEmpty = base.endsEmpty;
            alignment = Math.max(alignment, limited(base.alignment));
            required = Math.max(required, base.required);
            size = roundUp(size, Math.max(limited(base.alignment), base.required));
            fields.add(base.asBaseAt(size));
            size += base.sizeAsBase;
        }
    }

    private void placeMember(RecordPlan.Slot slot) {
        long demanded = slot.request().alignment();
        if (slot.inner() instanceof MicrosoftRecord inner) {
            endsEmpty = inner.endsEmpty;
            demanded = Math.max(demanded, inner.plan.request().alignment() > 0 ? inner.alignment : inner.required);
        }
        required = Math.max(required, demanded);
        unitSize = 0;
        long offset = start(Math.max(alignmentOf(slot), demanded));
        fields.add(slot.at(offset * Byte.SIZE));
        size = Math.max(size, offset + slot.footprint().size());
    }

    /** Neighbours share a unit only if their types have the same size. */
    private void placeBitField(RecordPlan.Slot slot, long width) {
        long unit = slot.footprint().size();
        if (plan.type().isUnion()) {
            fields.add(slot.at(0));
            size = width == 0 && unitSize == 0 ? size : Math.max(size, unit);
        } else if (width == 0) {
            size = unitSize == 0 ? size : start(alignmentOf(slot));
            fields.add(slot.at(size * Byte.SIZE));
        } else {
            if (unitSize != unit || width > freeBits) {
                size = start(alignmentOf(slot)) + unit;
                freeBits = unit * Byte.SIZE;
            }
            fields.add(slot.at(size * Byte.SIZE - freeBits));
            freeBits -= width;
        }
        unitSize = width == 0 ? 0 : unit;
    }

    private long start(long asked) {
        alignment = Math.max(alignment, asked);
        return plan.type().isUnion() ? 0 : roundUp(size, asked);
    }

    private long alignmentOf(RecordPlan.Slot slot) {
        return slot.request().isPacked() ? 1 : limited(slot.footprint().alignment());
    }

    private long limited(long asked) {
        return packLimit == 0 ? asked : Math.min(asked, packLimit);
    }

    @Override
    public RecordPlan plan() {
        return plan;
    }

    @Override
    public RecordLayout layout() {
        return layout;
    }

    @Override
    public boolean isEmpty() {
        return isEmpty;
    }

    @Override
    public OptionalLong sizeAsBase() {
        return OptionalLong.of(sizeAsBase);
    }
}
