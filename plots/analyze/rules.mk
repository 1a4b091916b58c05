PROGRAMS += $(BUILD)/bin/mdlab-analyze

$(BUILD)/bin/mdlab-analyze: $(call objects_of,plots/analyze/*.c) $(LIBRARY)
	$(link)
