package dev.cgloss.semantics;

import static dev.cgloss.semantics.Footprint.roundUp;

import dev.cgloss.source.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** A record under the Itanium C++ ABI, on top of the C rules of System V or of Arm's procedure call standard. */
final class ItaniumRecord implements PlacedRecord {
    private final RecordPlan plan;
    private final Target target;
    private final boolean isEmpty;
    private final List<RecordLayout.Field> fields = new ArrayList<>();
    private final Subobjects subobjects = new Subobjects();
    private final RecordLayout layout;

    /** Where the data placed so far ends. An empty base may lie beyond it. */
    private long dataBits;

    private long size;
    private long alignment;

    ItaniumRecord(RecordPlan plan, Target target, boolean isCpp) {
        this.plan = plan;
        this.target = target;
        this.isEmpty = plan.isEmpty();
        this.alignment = Math.max(1, plan.request().alignment());
        if (plan.needsOwnVtablePointer()) {
            fields.add(RecordPlan.vtablePointer(target));
            occupy(fields.get(0).bitWidth(), limited(plan.request().isPacked() ? 1 : target.pointerSize()));
        }
        // The first base that has a vtable pointer goes first, and shares it.
        List<PlacedRecord> bases = new ArrayList<>(plan.bases());
        bases.stream().filter(base -> base.plan().isDynamic()).findFirst().ifPresent(primary -> {
            bases.remove(primary);
            bases.add(0, primary);
        });
        bases.forEach(base -> placeBase((ItaniumRecord) base));
        for (RecordPlan.Slot slot : plan.slots()) {
            if (slot.bitWidth().isPresent()) {
                placeBitField(slot, slot.bitWidth().getAsLong());
            } else {
                placeMember(slot);
            }
        }
        long least = isCpp && isEmpty ? 1 : 0;
        this.layout = new RecordLayout(roundUp(Math.max(size, least), alignment), alignment, List.copyOf(fields));
    }

    private void placeBase(ItaniumRecord base) {
        long step = limited(base.alignment);
        long offset = base.isEmpty && subobjects.admits(base, 0, 1) ? 0 : firstFree(base, 1, step);
        fields.add(base.asBaseAt(offset));
        subobjects.add(base, offset, 1);
        if (base.isEmpty) {
            size = Math.max(size, offset + base.layout.size());
            alignment = Math.max(alignment, step);
        } else {
            occupy((offset + base.sizeAsBase().orElseThrow()) * Byte.SIZE, step);
        }
    }

    private void placeMember(RecordPlan.Slot slot) {
        long natural = isPacked(slot) ? 1 : slot.footprint().alignment();
        long step = limited(Math.max(natural, slot.request().alignment()));
        long offset = plan.type().isUnion() ? 0 : roundUp(dataSize(), step);
        if (slot.inner() instanceof ItaniumRecord inner && inner.layout.size() > 0) {
            long count = slot.footprint().size() / inner.layout.size();
            offset = plan.type().isUnion() ? 0 : firstFree(inner, count, step);
            subobjects.add(inner, offset, count);
        }
        fields.add(slot.at(offset * Byte.SIZE));
        occupy((offset + slot.footprint().size()) * Byte.SIZE, step);
    }

    private void placeBitField(RecordPlan.Slot slot, long width) {
        Footprint unit = slot.footprint();
        long boundary = unit.alignment() * Byte.SIZE;
        long offset = plan.type().isUnion() ? 0 : dataBits;
        boolean mayStraddle = isPacked(slot) || plan.packLimit() != 0;
        if (width == 0 || (!mayStraddle && offset % boundary + width > unit.size() * Byte.SIZE)) {
            offset = roundUp(offset, boundary);
        }
        long asked = unit.alignment();
        if (slot.member().isUnnamedBitField() && !target.isArm()) {
            asked = 1;
        } else if (width > 0) {
            asked = isPacked(slot) && plan.packLimit() == 0 ? 1 : limited(asked);
        }
        fields.add(slot.at(offset));
        occupy(offset + width, asked);
    }

    private long firstFree(ItaniumRecord part, long count, long step) {
        long offset = roundUp(dataSize(), step);
        while (!subobjects.admits(part, offset, count)) {
            offset += step;
        }
        return offset;
    }

    private void occupy(long endBit, long asked) {
        dataBits = Math.max(dataBits, endBit);
        size = Math.max(size, dataSize());
        alignment = Math.max(alignment, asked);
    }

    private long dataSize() {
        return roundUp(dataBits, Byte.SIZE) / Byte.SIZE;
    }

    private boolean isPacked(RecordPlan.Slot slot) {
        return plan.request().isPacked() || slot.request().isPacked();
    }

    private long limited(long asked) {
        return plan.packLimit() == 0 ? asked : Math.min(asked, plan.packLimit());
    }

    Subobjects subobjects() {
        return subobjects;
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

    /** A POD keeps its tail padding, since C code may copy the whole of it. */
    @Override
    public OptionalLong sizeAsBase() {
        if (isEmpty || size == layout.size() || plan.isPod().isYes()) {
            return OptionalLong.of(layout.size());
        }
        return plan.isPod().isNo() ? OptionalLong.of(size) : OptionalLong.empty();
    }
}
