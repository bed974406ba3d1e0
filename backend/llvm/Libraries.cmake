# Only what code generation for this machine needs, as static libraries: each costs start-up time.
llvm_map_components_to_libnames(llvm_libraries ${LLVM_NATIVE_ARCH}CodeGen ${LLVM_NATIVE_ARCH}Desc ${LLVM_NATIVE_ARCH}Info
                                CodeGen Core Object ScalarOpts Target TransformUtils)
target_link_libraries(matcha-backend PRIVATE ${llvm_libraries})
