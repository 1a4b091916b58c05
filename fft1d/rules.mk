PROGRAMS += $(BUILD)/bin/mdlab-fft1d

$(BUILD)/bin/mdlab-fft1d: $(BUILD)/obj/fft1d/main.o $(LIBRARY)
	$(link)
