PROGRAMS += $(BUILD)/bin/mdlab-oscillator

$(BUILD)/bin/mdlab-oscillator: $(call objects_of,integrators/*.c) $(LIBRARY)
	$(link)
